import assert from "node:assert/strict";
import { it } from "node:test";
import axe from "axe-core";
import { DESKTOP, inBrowser, PHONE, render } from "./driver.mjs";

const page = render("page.html");

async function assertAccessible(tab, state) {
  if (!(await tab.evaluate(() => "axe" in window))) await tab.evaluate(axe.source);
  const faults = await tab.evaluate(async () => {
    // A control that is halfway through scrolling under the dock would count as too small.
    document.getElementById("dock").style.position = "static";
    const { violations } = await window.axe.run({
      preload: false,
      resultTypes: ["violations"],
      rules: { "target-size": { enabled: true } },
    });
    const wide = [document.documentElement, document.getElementById("panel")]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `${element.localName} scrolls sideways`);
    return [
      ...wide,
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
    ];
  });
  assert.deepEqual(faults, [], `${state}: ${faults.join("\n")}`);
}

inBrowser("axe-core", (visit) => {
  for (const [name, screen] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    it(`finds nothing at ${name} size`, () =>
      visit(`${page}#preset=wide&weights=wc&probe=60,0`, { screen }, async (tab) => {
        const groups = ["Style and scale", "Display", "Camera", "Edit the polygon"];
        await tab.press(...groups);
        await assertAccessible(tab, "all settings");
        await tab.press(...groups, "Paper", "Test its claims");
        await assertAccessible(tab, "the claims");
        await tab.keys("Escape");
        for (const label of ["Export", "Help"]) {
          await (await tab.control(label)).focus();
          await tab.keys("Enter");
          await assertAccessible(tab, label);
          await tab.keys("Escape");
          await tab.until(() => !document.querySelector("#dialog > *, dialog[open]"));
          assert.ok(
            await (await tab.control(label)).evaluate((it) => it === document.activeElement),
          );
        }
        await tab.follow("lesson=families&step=4");
        await assertAccessible(tab, "a lesson");
        await tab.follow("preset=wide&weights=wc&vertex=5&theme=dark");
        await tab.follow("bad");
        await assertAccessible(tab, "a dark picture and a message");
      }));
  }

  it("finds nothing in the still picture", () =>
    visit(page, { rests: false, before: () => delete globalThis.WebAssembly }, (tab) =>
      assertAccessible(tab, "still"),
    ));
});
