import assert from "node:assert/strict";
import { it } from "node:test";
import { assertNear, DESKTOP, inBrowser, launchFirefox, render } from "./driver.mjs";
import { assertBands, lensOf } from "./pixels.mjs";
import { assertCases, assertFamilies } from "./reference.mjs";
import { assertTypingIsCommitted } from "./typing.mjs";

const page = render("page.html");

inBrowser(
  "Firefox",
  (visit) => {
    it("draws, drags, undoes, teaches, and has the values", () =>
      visit(page, { screen: null }, async (tab) => {
        await assertBands(tab);
        const { place, scene } = await lensOf(tab);
        await tab.drag(place(33, 24).map(Math.round), place(45, 36).map(Math.round));
        assertNear((await tab.scene()).vertices[2].lon, 45, 0.8);
        await assertBands(tab);
        await tab.until(() => location.hash.includes("vertices="));
        await tab.keys("Control+z");
        assert.deepEqual(await tab.scene(), scene);
        await tab.follow("lesson=paper&step=3");
        await tab.press("Next");
        assert.equal(await tab.text(".lesson h2"), "The classical way, CC");
        await assertCases(tab);
        await assertFamilies(tab);
      }));

    for (const [pointer, screen] of Object.entries({
      mouse: DESKTOP,
      finger: { ...DESKTOP, hasTouch: true },
    }))
      it(`commits what is typed, with a ${pointer}`, () =>
        visit(page, { screen }, assertTypingIsCommitted));

    it("keeps the user's scene behind a lesson, through a reload and Back", () =>
      visit(page, {}, async (tab) => {
        await tab.keys("Shift+ArrowUp");
        const own = await tab.scene();
        await tab.keys("t", "PageDown");
        await tab.reload();
        assert.match(await tab.text(".lesson"), /Step 2 of/);
        await tab.evaluate(() => history.back());
        await tab.until(() => globalThis.sphbary && !sphbary.call.in_lesson());
        assert.deepEqual(await tab.scene(), own);
      }));
  },
  launchFirefox,
);
