// Nothing is lost to a reload, to Back, or to what follows typing.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { DESKTOP, inBrowser, render, scratch, serve } from "./driver.mjs";
import { lensOf } from "./pixels.mjs";
import { assertTypingIsCommitted } from "./typing.mjs";

const page = render("page.html");
const SMALL = { width: 760, height: 620 };
const EFFORT = Number(process.env.SPHBARY_TEST_EFFORT ?? 1);
const KEYS = [
  "Shift+ArrowUp",
  "t",
  "p",
  "n",
  "v",
  "w",
  "2",
  "]",
  "PageDown",
  "Control+z",
  "Escape",
  ">",
];

/** Park and Miller's generator. It gives a whole number below the count. */
function generator(seed) {
  let state = seed;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

/** All that a user would miss. */
async function stateOf(tab) {
  const rows = JSON.parse(await tab.ask("report")).rows.filter(({ group }) =>
    /lesson|draft/.test(group),
  );
  const {
    own: { scene: own },
    polygons = [],
    mode,
  } = JSON.parse(await tab.ask("session"));
  // The session numbers its polygons, and the user's own comes first.
  own.vertices = own.vertices > 8 ? polygons[0] : own.vertices;
  const groups = await tab.frame.$$eval("[aria-expanded=true]", (all) =>
    all.map((it) => it.textContent),
  );
  const words = rows.map(({ controls }) => controls[0]?.label);
  return { scene: await tab.scene(), own, mode, groups, words };
}

async function useAnyControl(tab, below) {
  const usable = await tab.frame.$$(
    "#panel :is(.menu[open] button, .row > button, .segments button, summary, input)",
  );
  const control = usable[below(usable.length)];
  const kind = await control?.evaluate((it) => {
    it.scrollIntoView({ block: "center" });
    const leaves = /^(Open|Save|Export|Help|Copy link|Full screen|Test its claims|Save.*)$/;
    return it.checkVisibility() && !leaves.test(it.textContent) && (it.type ?? "menu");
  });
  if (!kind) return;
  await (tab.page.viewport().hasTouch ? control.tap() : control.click());
  if (kind === "text") await tab.page.keyboard.type(`${1 + below(30)}\n`);
}

async function doAnything(tab, below) {
  const anywhere = () => [120 + below(200), 120 + below(260)];
  const roll = below(10);
  if (roll < 3) await tab.keys(KEYS[below(KEYS.length)]);
  else if (roll < 4) await tab.click(anywhere());
  else if (roll < 6) await tab.drag(anywhere(), anywhere());
  else await useAnyControl(tab, below);
  await tab.keys(...((await tab.frame.$("dialog[open]")) ? ["Escape"] : []));
}

async function walk(tab, seed) {
  const below = generator(seed);
  for (let step = 1; step <= 24 * EFFORT; step++) {
    await doAnything(tab, below);
    if (below(5) > 0 && step % 12 > 0) continue;
    const before = await stateOf(tab);
    await tab.reload();
    assert.deepEqual(await stateOf(tab), before, `after step ${step}`);
  }
}

/** Its digits are too many for the tab's own storage. */
function largeRing() {
  const place = (k) => [Math.cos, Math.sin].map((wave) => 30 * wave((2 * Math.PI * k) / 1e5));
  return Array.from({ length: 1e5 }, (_, k) => place(k).join()).join("\n");
}

inBrowser("keeping", (visit) => {
  it("a reload changes nothing, in a walk with a mouse", () =>
    visit(page, { screen: SMALL }, (tab) => walk(tab, 11)));

  it("nor does reloading the page around a frame, in a walk with a finger", () =>
    serve(page, {}, (origin) =>
      visit(
        `${origin}/course.html`,
        { rests: false, screen: { ...DESKTOP, hasTouch: true } },
        async (tab) => {
          await tab.enterFrame();
          await tab.rest();
          await walk(tab, 12);
        },
      ),
    ));

  for (const [pointer, hasTouch] of [
    ["mouse", false],
    ["finger", true],
  ])
    it(`what is typed is committed, with a ${pointer}`, () =>
      visit(page, { screen: { ...DESKTOP, hasTouch } }, assertTypingIsCommitted));

  it("an edit outlasts a refused link, a moving pointer and a lesson, which Back leaves", () =>
    visit(`${page}#colour=red`, { screen: SMALL }, async (tab) => {
      const { place } = await lensOf(tab);
      await tab.drag(place(33, 24), place(45, 36));
      const own = await tab.scene();
      await tab.page.mouse.move(100, 100, { steps: 3 });
      await tab.reload();
      assert.deepEqual([await tab.scene(), await tab.text("#words")], [own, ""]);
      await tab.keys("t", "PageDown", "p");
      await tab.reload();
      assert.match(await tab.text(".presents .lesson"), /Step 2 of/);
      await tab.evaluate(() => history.back());
      await tab.until(() => globalThis.sphbary && !sphbary.call.in_lesson());
      assert.deepEqual(await tab.scene(), own);
      await tab.follow("preset=star");
      await tab.evaluate(() => history.back());
      await tab.until(() => !sphbary.read(sphbary.call.scene_file()).includes("star"));
      assert.deepEqual(await tab.scene(), own);
    }));

  it("undo reaches a polygon that a preset replaced before a reload, or that Back left", () =>
    visit(`${page}#vertices=0,0;30,0;0,25`, { screen: SMALL }, async (tab) => {
      const own = await tab.scene();
      await tab.choose("Polygon", "wide");
      await tab.reload();
      await tab.keys("Control+z");
      assert.deepEqual(await tab.scene(), own);
      await tab.follow("vertices=0,0;20,0;0,9");
      const later = await tab.scene();
      await tab.evaluate(() => history.back());
      await tab.until(() => sphbary.read(sphbary.call.scene_file()).includes('"lat": 25'));
      await tab.keys("t", "t", "Control+z");
      assert.deepEqual(await tab.scene(), later);
    }));

  it("a formula that is refused stays, to be mended", () =>
    visit(`${page}#weights=c=t`, { screen: SMALL }, async (tab) => {
      await tab.type("Formula c(t)", "t^2*sin(t)/(1+cos(t)\n");
      await tab.reload();
      const field = await tab.control("Formula c(t)");
      assert.equal(await field.evaluate((it) => it.value), "t^2*sin(t)/(1+cos(t)");
      assert.equal((await tab.scene()).weights, "c=t");
    }));

  it("an edit of 100,000 vertices outlasts a reload", () =>
    visit(`${page}#view=polyhedron`, { screen: { width: 500, height: 400 } }, async (tab) => {
      const path = join(scratch, "large.csv");
      writeFileSync(path, largeRing());
      await (await tab.frame.$("#chooser")).uploadFile(path);
      await tab.until(() => document.getElementById("settings").textContent.includes("100000"));
      await tab.keys("Delete");
      await tab.until(() =>
        Object.values(sessionStorage).some((text) => /^in the data/.test(text)),
      );
      await tab.until(async () => {
        const event = new Event("beforeunload", { cancelable: true });
        return dispatchEvent(event);
      });
      const before = await tab.ask("scene_file");
      await tab.reload();
      assert.ok(before === (await tab.ask("scene_file")));
      assert.equal(JSON.parse(before).vertices.length, 99_999);
    }));
});
