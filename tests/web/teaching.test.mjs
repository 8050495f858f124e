import assert from "node:assert/strict";
import { it } from "node:test";
import { inBrowser, PHONE, render } from "./driver.mjs";

const page = render("basics.html", "--lesson", "basics");

/** Stops the page's clock. `window.time` then sets it, in milliseconds. */
function holdClock() {
  window.time = performance.now();
  performance.now = () => window.time;
}

async function pass(tab, seconds) {
  await tab.nextFrame();
  await tab.evaluate((more) => {
    window.time += more * 1000;
  }, seconds);
  await tab.nextFrame();
}

const placeOf = async (tab, selector) => (await tab.frame.$(selector)).boundingBox();

inBrowser("teaching", (visit) => {
  it("a step plays with its numbers, while no control moves", () =>
    visit(page, {}, async (tab) => {
      await tab.follow("lesson=families&step=4");
      await tab.evaluate(holdClock);
      const places = () =>
        Promise.all([".previous-step .main", ".slider input"].map((s) => placeOf(tab, s)));
      const before = await places();
      assert.equal(await tab.text(".previous-step .main"), "Play");
      assert.match(await tab.text("p.passage"), /Now p is 0,/);
      await tab.frame.click(".previous-step .main");
      await pass(tab, 2);
      assert.match(await tab.text("p.passage"), /Now p is 1,/);
      assert.equal(await tab.evaluate(() => document.body.dataset.resting), "false");
      assert.deepEqual(await places(), before);
      await pass(tab, 3);
      await tab.rest();
      assert.match(await tab.text("p.passage"), /Now p is 2,/);
      assert.equal(await tab.text(".previous-step .main"), "Next");
      assert.deepEqual(await places(), before);
    }));

  it("every step of every lesson is reached with one button, on a phone", () =>
    visit(page, { screen: { ...PHONE, deviceScaleFactor: 1 } }, async (tab) => {
      await tab.evaluate(holdClock);
      const button = await placeOf(tab, ".previous-step .main");
      const seen = new Set();
      for (;;) {
        const words = await tab.text(".lesson");
        assert.doesNotMatch(words, /[{}]|NaN|\bnan\b/);
        assert.deepEqual(await placeOf(tab, ".previous-step .main"), button);
        seen.add(await tab.text(".lesson h2"));
        const last = (await tab.text(".previous-step .main")) === "Done";
        const sequel = last && (await tab.frame.$(".sequel button"));
        await (sequel || (await tab.frame.$(".previous-step .main"))).tap();
        await pass(tab, 5);
        if (last && !sequel) break;
      }
      assert.equal(seen.size, 8 + 13 + 8 + 6);
      assert.equal(await tab.frame.$(".lesson"), null);
    }));

  it("a clicker turns the steps while one presents", () =>
    visit(`${page}#lesson=paper`, {}, async (tab) => {
      const size = () => tab.frame.$eval("p.passage", (p) => getComputedStyle(p).fontSize);
      const before = Number.parseFloat(await size());
      await tab.press("Present");
      assert.ok(Number.parseFloat(await size()) > 1.2 * before);
      await tab.keys("PageDown", "PageDown", "PageUp");
      assert.equal(await tab.text(".previous-step p"), "Step 2 of 13");
      await tab.keys("Escape");
      assert.equal(Number.parseFloat(await size()), before);
    }));

  it("the claims find the negative coordinates, and lead to the worst point", () =>
    visit(`${page}#preset=wide`, {}, async (tab) => {
      await tab.press("Paper", "Test its claims");
      assert.doesNotMatch(await tab.text(".verdicts"), /…/);
      assert.match(await tab.text(".verdicts .fault"), /^fails, proved\n−0\.047/);
      await tab.frame.click(".verdicts .fault button");
      await tab.rest();
      assert.equal(await tab.frame.$("dialog[open]"), null);
      assert.equal((await tab.scene()).weights, "wc");
      assert.match(await tab.text(".numbers .negative"), /^−0\.047/);
    }));
});
