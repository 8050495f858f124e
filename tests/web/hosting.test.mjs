import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { it } from "node:test";
import { assertNear, inBrowser, render } from "./driver.mjs";
import { assertBands, lensOf } from "./pixels.mjs";

const page = render("page.html");

/** Serves the page, and at any other path a course page with this frame. Gives what was asked for. */
async function serve(frame, work) {
  const paths = [];
  const server = createServer(({ url }, response) => {
    paths.push(url);
    response.setHeader("Content-Type", "text/html");
    response.end(
      url === "/page.html"
        ? readFileSync(new URL(page))
        : `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:300vh">
           <iframe src="page.html" width="1000" height="640" style="border:0" ${frame}></iframe>`,
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
  return paths;
}

async function enterFrame(tab) {
  tab.frame = await tab.page.waitForFrame((frame) => frame.url().includes("page.html"));
}

inBrowser("hosting", (visit) => {
  it("it asks a host for nothing more, keeps to its policy, and copies its link", async () => {
    function before() {
      window.violations = [];
      addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
    }
    const paths = await serve("", (origin) =>
      visit(`${origin}/page.html`, { before }, async (tab) => {
        await tab.page
          .browserContext()
          .overridePermissions(origin, ["clipboard-read", "clipboard-sanitized-write"]);
        await tab.press("Deformation", "Pin a point x", "More settings");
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
      serve(frame, (origin) =>
        visit(`${origin}/course.html`, { rests: false }, async (tab) => {
          await enterFrame(tab);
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
    serve("hidden", (origin) =>
      visit(`${origin}/course.html`, { rests: false }, async (tab) => {
        await enterFrame(tab);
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
    "this browser has no WebGL 2": () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    },
    "this browser has no WebAssembly": () => {
      delete globalThis.WebAssembly;
    },
    "this browser is too old": () => {
      WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError("invalid opcode"));
    },
    "JavaScript is off": null,
  })) {
    const options = { before, scripts: before !== null, rests: false };
    it(`it shows a still picture if ${reason}`, () =>
      visit(page, options, async (tab) => {
        if (before) await tab.until(() => !document.querySelector("noscript"));
        // biome-ignore lint/performance/useDomNodeTextContent: only what is visible counts
        const seen = await tab.evaluate(() => document.body.innerText);
        assert.match(seen, new RegExp(`This is a still picture, because ${reason}`));
        assert.doesNotMatch(seen, /More settings/);
        const image = await tab.frame.$eval("#still img", (img) => ({
          whole: img.naturalWidth > 0 && img.width > 300,
          alt: img.alt,
        }));
        assert.ok(image.whole);
        assert.match(image.alt, /NC-MV/);
      }));
  }
});
