import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { inBrowser, render, scratch } from "./driver.mjs";
import { countDifferent, lensOf, screenshot } from "./pixels.mjs";

const page = render("page.html");
const ODD = "</script><!--<b id=odd>@SCRIPT@&amp;";

const ring = (count) =>
  Array.from({ length: count }, (_, k) =>
    [Math.cos, Math.sin].map((wave) => (30 * wave((2 * Math.PI * k) / count)).toFixed(4)),
  );

async function address(tab) {
  await tab.until(() => location.hash.slice(1) === sphbary.read(sphbary.call.link()));
  return tab.evaluate(() => location.href);
}

inBrowser("links and files", (visit) => {
  for (const start of ["preset=concave&view=deformation", "lesson=paper&step=9"]) {
    it(`a link shows exactly what was seen, from ${start}`, () =>
      visit(`${page}#${start}`, {}, async (tab) => {
        const { place, scene } = await lensOf(tab);
        const { lon, lat } = scene.vertices[0];
        await tab.drag(place(lon, lat), place(lon + 4, lat - 5));
        await tab.keys("h", "=");
        await tab.page.mouse.move(1099, 699);
        await tab.rest();
        const [seen, image] = [await lensOf(tab), await screenshot(tab)];
        assert.notDeepEqual(seen.scene.vertices, scene.vertices);
        const words = await tab.text("#settings");
        await visit(await address(tab), {}, async (other) => {
          assert.deepEqual(await other.scene(), seen.scene);
          assert.equal(await other.text("#settings"), words);
          assert.equal(countDifferent(image, await screenshot(other), seen.box, 2), 0);
        });
      }));
  }

  it("a bad link changes nothing, and says what is wrong", () =>
    visit(`${page}#preset=star`, {}, async (tab) => {
      const scene = await tab.scene();
      for (const [fragment, reason] of [
        ["begin&preset=wide&vie", /it is cut short/],
        ["kept=in-this-tab", /only in the tab/],
        ["nonsense", /“nonsense” has no value/],
        ["colour=red", /“colour” is not a setting/],
        ["zoom=NaN", /zoom/],
        ["view=gradient&view=section", /“view” is given twice/],
        ["title=%zz", /“title” has a broken % escape/],
        ["title=%00", /“title” has a broken % escape/],
        ["title=%FF", /“title” is not plain text/],
        ["preset=sun", /no such preset/],
        ["lesson=own", /no such lesson/],
        ["lesson=paper&step=0", /“step” must be from 1 to 13/],
        ["lesson=paper&step=14", /“step” must be from 1 to 13/],
        ["vertices=0,0;1,1", /“vertices” needs at least three/],
        ["vertices=0,0;1,91;2,0", /“vertices”, vertex 2/],
        [`weights=c=${"(".repeat(20_000)}t`, /weights/],
        [`vertices=${ring(1001).join(";")}`, /limit of 1000/],
        [`title=${"a".repeat(100_000)}`, /limit of 100000 characters/],
      ]) {
        await tab.follow(fragment);
        assert.match(await tab.text("#words"), /^This link could not be opened: .{1,300}$/);
        assert.match(await tab.text("#words"), reason);
        assert.deepEqual(await tab.scene(), scene);
      }
      await tab.follow("vertices=0,0;30,30;30,0;0,30");
      assert.equal(await tab.text("#words"), "");
      assert.match(await tab.text("#caption"), /cross/);
    }));

  it("a polygon too large for a link is the page's own until it is edited", () => {
    writeFileSync(join(scratch, "large.csv"), `lon,lat\n${ring(1002).join("\n")}\n`);
    const options = { screen: { width: 800, height: 500 } };
    return visit(render("large.html", "large.csv", "--view", "section"), options, async (tab) => {
      await tab.keys("=");
      assert.doesNotMatch(await address(tab), /vertices/);
      await tab.keys("Delete");
      await tab.press("Copy link");
      assert.match(await tab.text("#words"), /too large for a link/);
      assert.match(await address(tab), /#kept=/);
    });
  });

  it("names, titles and a lesson's words stay text", async () => {
    const vertices = ring(3).map(([lon, lat]) => ({ lon: +lon, lat: +lat, name: "</script><!--" }));
    const scene = { name: ODD, title: ODD, vertices };
    const steps = [{ title: ODD, text: ODD, try: ODD, scene }];
    const lesson = { format: "sphbary-tour", version: 2, title: ODD, steps };
    writeFileSync(join(scratch, "odd.json"), JSON.stringify(lesson));
    await visit(render("odd.html", "odd.json"), {}, async (tab) => {
      assert.equal(await tab.page.title(), `${ODD} - sphbary`);
      for (const selector of [".lesson .note", ".lesson h2", "p.passage", ".main button"])
        assert.equal(await tab.text(selector), ODD);
      assert.equal(await tab.text(".invitation"), `Try: ${ODD}`);
      const shown = await tab.scene();
      assert.deepEqual([shown.name, shown.title, shown.vertices], [ODD, ODD, vertices]);
      await tab.follow(`title=${encodeURIComponent(ODD)}`);
      assert.equal((await tab.scene()).title, ODD);
      await tab.follow("@SCRIPT@&amp;");
      assert.match(await tab.text("#words"), /“@SCRIPT@” has no value/);
      assert.equal(await tab.frame.$("#odd, b"), null);
      assert.equal((await tab.frame.$$("script")).length, 2);
    });
  });
});
