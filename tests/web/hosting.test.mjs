import assert from "node:assert/strict";
import { it } from "node:test";
import { assertNear, inBrowser, render, serve } from "./driver.mjs";
import { assertBands, lensOf } from "./pixels.mjs";

const page = render("page.html");

inBrowser("hosting", (visit) => {
  it("it asks a host for nothing more, keeps to its policy, and copies its link", async () => {
    function before() {
      window.violations = [];
      addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
    }
    const paths = await serve(page, {}, (origin) =>
      visit(`${origin}/page.html`, { before }, async (tab) => {
        await tab.page
          .browserContext()
          .overridePermissions(origin, ["clipboard-read", "clipboard-sanitized-write"]);
        await tab.press("Pin a point x", "Display");
        await tab.press("Copy link");
        await tab.until(() => document.getElementById("words").textContent);
        const link = await tab.evaluate(() => navigator.clipboard.readText());
        assert.equal(link, `${origin}/page.html#${await tab.ask("link")}`);
        assert.deepEqual(await tab.evaluate(() => violations), []);
        assert.deepEqual(tab.faults, []);
        // The policy is in force: a script that is not ours does not run.
        await tab.evaluate(() => {
          const script = Object.assign(document.createElement("script"), { text: "window.ran=1" });
          document.body.append(script);
        });
        await tab.until(() => violations.length === 1);
        assert.equal(await tab.evaluate(() => window.ran), undefined);
        tab.faults = tab.faults.filter((fault) => !/Content Security Policy/.test(fault));
      }),
    );
    assert.deepEqual(paths, ["/page.html"]);
  });

  for (const frame of ["", 'sandbox="allow-scripts"']) {
    it(`it works in a frame ${frame}`, () =>
      serve(page, { frame }, (origin) =>
        visit(`${origin}/course.html`, { rests: false }, async (tab) => {
          await tab.enterFrame();
          await tab.rest();
          await assertBands(tab);
          const { place } = await lensOf(tab);
          await tab.drag(place(33, 24), place(45, 36));
          assertNear((await tab.scene()).vertices[2].lon, 45, 0.8);
          await tab.press("Copy link");
          await tab.until(() => document.getElementById("words").textContent);
          assert.match(await tab.text("#words"), /is copied|here is the link: http.*vertices=/);
          tab.faults = tab.faults.filter((fault) => !/permissions policy/i.test(fault));
        }),
      ));
  }

  it("a frame that starts hidden draws when it is shown, and lets the wheel scroll past", () =>
    serve(page, { frame: "hidden" }, (origin) =>
      visit(`${origin}/course.html`, { rests: false }, async (tab) => {
        await tab.enterFrame();
        await tab.until(() => globalThis.sphbary);
        await tab.page.$eval("iframe", (frame) => frame.removeAttribute("hidden"));
        await tab.until(() => document.getElementById("fields").width > 300);
        await tab.rest();
        await assertBands(tab);
        await tab.page.mouse.move(300, 300);
        await tab.page.mouse.wheel({ deltaY: 100 });
        await tab.page.waitForFunction(() => scrollY > 0);
        assert.equal((await tab.scene()).zoom, 1);
      }),
    ));

  for (const [reason, before] of Object.entries({
    "this browser has no WebAssembly": () => {
      delete globalThis.WebAssembly;
    },
    "this browser is too old": () => {
      WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError("invalid opcode"));
    },
    "its script has not run": null,
  })) {
    const options = { before, scripts: before !== null, rests: false };
    it(`it shows a still picture if ${reason}`, () =>
      visit(page, options, async (tab) => {
        if (before) await tab.until(() => document.body.dataset.resting);
        // biome-ignore lint/performance/useDomNodeTextContent: only what is visible counts
        const seen = await tab.evaluate(() => document.body.innerText);
        assert.match(seen, new RegExp(`This is a still picture.*, because ${reason}`));
        assert.doesNotMatch(seen, /Weights/);
        const image = await tab.frame.$eval("#still img", (img) => ({
          whole: img.naturalWidth > 0 && img.width > 300,
          alt: img.alt,
        }));
        assert.ok(image.whole);
        assert.match(image.alt, /NC-MV/);
      }));
  }

  for (const [policy, reason] of [
    ["script-src 'none'", /its script has not run.*content security policy/],
    ["script-src 'unsafe-inline'", /does not allow WebAssembly.*not this link’s/],
  ]) {
    it(`it says so if its host has the policy ${policy}`, () =>
      serve(page, { policy }, (origin) =>
        visit(`${origin}/page.html#preset=star`, { rests: false }, async (tab) => {
          await tab.until(() => document.getElementById("notice").textContent !== "Starting…");
          assert.match(await tab.text("#notice"), reason);
          tab.faults = [];
        }),
      ));
  }

  it("without WebGL it draws the link's picture, and says why it is slower", () => {
    function before() {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind) {
        return kind === "2d" ? getContext.call(this, kind) : null;
      };
    }
    return visit(`${page}#preset=wide`, { before }, async (tab) => {
      assert.match(await tab.text("#words"), /no WebGL 2/);
      const { place } = await lensOf(tab);
      await tab.drag(place(0, -23), place(5, -33));
      assertNear((await tab.scene()).vertices[0].lat, -33, 0.8);
      await assertBands(tab);
    });
  });

  it("the bands stay when the context is lost for good", () =>
    visit(page, {}, async (tab) => {
      await tab.evaluate(() =>
        document
          .getElementById("fields")
          .getContext("webgl2")
          .getExtension("WEBGL_lose_context")
          .loseContext(),
      );
      await tab.until(() => /taken WebGL away/.test(document.getElementById("words").textContent));
      await tab.rest();
      await assertBands(tab);
    }));

  it("a sandbox with no storage or downloads says both", () =>
    serve(page, { frame: 'sandbox="allow-scripts"' }, (origin) =>
      visit(`${origin}/course.html`, { rests: false }, async (tab) => {
        await tab.enterFrame();
        await tab.rest();
        await tab.press("Wachspress");
        await tab.until(() =>
          /reload would lose/.test(document.getElementById("words").textContent),
        );
        await tab.press("Save");
        assert.match(await tab.text("#words"), /forbids downloads/);
        tab.faults = tab.faults.filter((fault) => !/sandboxed/.test(fault));
      }),
    ));
});
