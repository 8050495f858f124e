import assert from "node:assert/strict";
import { it } from "node:test";
import { DESKTOP, inBrowser, launchChromium, PHONE, render } from "./driver.mjs";
import { assertBands, countDifferent, lensOf, screenshot } from "./pixels.mjs";

const page = render("page.html");

inBrowser("the picture", (visit) => {
  it("has its bands where the library says, in all six families", () =>
    visit(page, {}, async (tab) => {
      for (const weights of ["m", "w"]) {
        for (const [key, method] of Object.entries({ 1: "nc", 2: "cc", 3: "cf" })) {
          await tab.keys(key, weights);
          const scene = await tab.scene();
          assert.deepEqual([scene.method, scene.weights[0]], [method, weights]);
          await assertBands(tab);
        }
      }
    }));

  // With no caption the picture is a whole number of pixels high, which an emulated ratio needs.
  it("has them there on a phone, upright and on its side", () =>
    visit(
      `${page}#preset=star&weights=me&look=5,10,20&zoom=1.3&caption=false`,
      { screen: PHONE },
      async (tab) => {
        await assertBands(tab);
        await tab.page.setViewport({ ...PHONE, width: 740, height: 360, deviceScaleFactor: 3 });
        await tab.until(() => document.getElementById("fields").width > 1000);
        await tab.rest();
        await assertBands(tab);
      },
    ));

  it("comes back when a lost context does, with what changed meanwhile", () =>
    visit(page, {}, async (tab) => {
      const { box } = await lensOf(tab);
      const before = await screenshot(tab);
      const turn = (call, type) =>
        tab.evaluate(
          (name, event) => {
            const canvas = document.getElementById("fields");
            window.loser ??= canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
            window.loser[name]();
            return new Promise((resolve) => canvas.addEventListener(event, () => resolve()));
          },
          call,
          type,
        );
      await turn("loseContext", "webglcontextlost");
      await tab.keys("s", "s", "s", "w");
      await turn("restoreContext", "webglcontextrestored");
      await tab.rest();
      await assertBands(tab);
      await tab.keys("m");
      assert.equal(countDifferent(before, await screenshot(tab), box, 2), 0);
    }));

  it("draws each view otherwise, and describes it in words", () =>
    visit(page, { screen: { ...DESKTOP, width: 900, height: 560 } }, async (tab) => {
      let before = await screenshot(tab);
      const descriptions = new Set();
      const views = ["Construction", "Interpolation", "Deformation", "Gradient", "Section"];
      for (const view of views) {
        await tab.choose("View", view);
        const now = await screenshot(tab);
        assert.ok(countDifferent(before, now, [0, 0, 500, 450], 60) > 1000, view);
        assert.notEqual(await tab.text("#caption"), "");
        descriptions.add(await tab.frame.$eval("#figure", (figure) => figure.ariaLabel));
        before = now;
      }
      assert.equal(descriptions.size, views.length);
    }));
});

// An emulated ratio would not tell the page the screen's own pixels.
inBrowser(
  "at a fractional pixel ratio",
  (visit) =>
    it("the bands are as sharp", () =>
      visit(page, { screen: null }, async (tab) => {
        assert.equal(await tab.evaluate(() => devicePixelRatio), 1.25);
        await assertBands(tab);
      })),
  () => launchChromium("--force-device-scale-factor=1.25", "--window-size=1013,757"),
);
