import assert from "node:assert/strict";
import { it } from "node:test";
import { assertNear, DESKTOP, inBrowser, PHONE, render } from "./driver.mjs";
import { assertBands, direction, lensOf, nativePsi } from "./pixels.mjs";

const page = render("page.html");

function assertPlace(xyz, lon, lat) {
  assertNear(Math.hypot(...direction(lon, lat).map((value, k) => value - xyz[k])), 0, 0.02);
}

inBrowser("gestures", (visit) => {
  for (const [pointer, screen] of Object.entries({ mouse: DESKTOP, finger: PHONE })) {
    it(`a ${pointer} drags a vertex, as one step to undo, and turns the sphere`, () =>
      visit(page, { screen }, async (tab) => {
        const { place, scene } = await lensOf(tab);
        await tab.drag(place(33, 24), place(45, 36));
        const moved = await tab.scene();
        assertNear(moved.vertices[2].lon, 45, 0.8);
        assertNear(moved.vertices[2].lat, 36, 0.8);
        await assertBands(tab);
        await tab.press("Undo (Ctrl+Z)");
        assert.deepEqual(await tab.scene(), scene);
        await tab.press("Redo (Ctrl+Shift+Z)");
        assert.deepEqual(await tab.scene(), moved);
        await tab.drag(place(0, -50), place(-25, -45));
        const turned = await tab.scene();
        assert.deepEqual(turned.vertices, moved.vertices);
        assert.ok(turned.look[0] > 5);
      }));

    it(`a ${pointer} adds and removes vertices, and pins and drags x`, () =>
      visit(page, { screen }, async (tab) => {
        const { place } = await lensOf(tab);
        await tab.click(place(14.4, 33.7), 2);
        assertPlace((await tab.scene()).vertices[3].xyz, 14.4, 33.7);
        await tab.click(place(-40, -12));
        await tab.press("Edit the polygon", "Remove v6");
        const { vertices } = await tab.scene();
        assert.deepEqual([vertices.length, vertices[4].lon], [5, -8]);
        await tab.click(place(15, 0));
        assertPlace((await tab.scene()).probe, 15, 0);
        await tab.drag(place(15, 0), place(20, 14));
        const scene = await tab.scene();
        assertPlace(scene.probe, 20, 14);
        const [psi] = nativePsi({ ...scene, vertex: 1 }, [scene.probe]);
        assert.equal(await tab.text(".numbers td"), psi.toFixed(4));
      }));

    it(`a ${pointer} draws a polygon, and the controls above stay put`, () =>
      visit(page, { screen }, async (tab) => {
        const top = () => tab.frame.$eval(".family", (scene) => scene.offsetTop);
        const before = await top();
        await tab.press("Polygon: paper", "Draw a new polygon (N)");
        assert.equal(await top(), before);
        const { place } = await lensOf(tab);
        for (const corner of [place(-30, -20), place(30, -20), place(0, 30)])
          await tab.click(corner);
        await tab.press("Finish");
        const { vertices } = await tab.scene();
        assert.equal(vertices.length, 3);
        assertNear(vertices[2].lat, 30, 0.8);
      }));
  }

  it("a pinch zooms, and takes back what its first finger dragged", () =>
    visit(page, { screen: PHONE }, async (tab) => {
      const { place, scene } = await lensOf(tab);
      const [x, y] = place(33, 24);
      const first = await tab.page.touchscreen.touchStart(x, y);
      await first.move(x, y + 30);
      await tab.rest();
      assert.notDeepEqual((await tab.scene()).vertices, scene.vertices);
      const second = await tab.page.touchscreen.touchStart(x - 60, y + 30);
      await second.move(x - 90, y + 30);
      await first.move(x + 30, y + 30);
      await second.end();
      await first.move(x + 50, y + 60);
      await first.end();
      await tab.rest();
      const after = await tab.scene();
      assert.deepEqual(after.vertices, scene.vertices);
      assertNear(after.zoom, 2, 0.05);
      assert.equal(await tab.evaluate(() => visualViewport.scale), 1);
    }));

  it("the wheel zooms towards the pointer", () =>
    visit(page, {}, async (tab) => {
      const before = (await lensOf(tab)).place(10, -5);
      await tab.page.mouse.move(...before);
      await tab.page.mouse.wheel({ deltaY: -200 });
      await tab.until(() => JSON.parse(sphbary.read(sphbary.call.scene_file())).zoom > 1.3);
      await tab.rest();
      const after = (await lensOf(tab)).place(10, -5);
      assertNear(Math.hypot(after[0] - before[0], after[1] - before[1]), 0, 1.5);
    }));

  for (const [pointer, screen] of Object.entries({ mouse: DESKTOP, finger: PHONE })) {
    it(`what is typed goes to its own vertex when a ${pointer} goes on with no Enter`, () =>
      visit(`${page}#view=interpolation`, { screen }, async (tab) => {
        const { place, scene } = await lensOf(tab);
        for (const index of [0, 1, 2]) {
          await tab.press(`Value of vertex ${index + 1}`);
          await tab.page.keyboard.type(`${10 * (index + 1)}`);
          await tab.click(place(scene.vertices[index + 1].lon, scene.vertices[index + 1].lat));
        }
        await tab.press("Longitude of vertex 1");
        await tab.page.keyboard.type("15");
        await tab.keys("Escape");
        const { vertices } = await tab.scene();
        assert.deepEqual(
          vertices.map(({ value }) => value),
          [10, 20, 30, 0, 0],
        );
        assert.equal(vertices[0].lon, 2);
      }));
  }

  it("Enter leaves a refused cell as it is, to be mended, and ticks a check box", () =>
    visit(page, {}, async (tab) => {
      await tab.press("Latitude of vertex 3");
      await tab.page.keyboard.type("300");
      await tab.keys("Enter", "Backspace", "Enter");
      assert.equal((await tab.scene()).vertices[2].lat, 30);
      await tab.press("Display");
      const box = await tab.frame.$("input[type=checkbox]");
      const isTicked = () => box.evaluate(({ checked }) => checked);
      const before = await isTicked();
      await box.focus();
      await tab.keys("Enter");
      assert.equal(await isTicked(), !before);
    }));

  it("the table of a large polygon scrolls to its last vertex", () => {
    const ring = Array.from({ length: 900 }, (_, k) => `${(k * 2) / 5 - 180},60`).join(";");
    return visit(`${page}#vertices=${ring}`, {}, async (tab) => {
      assert.ok((await tab.frame.$$(".lines input")).length < 100);
      await tab.frame.$eval(".lines", (lines) => lines.scrollTo(0, 1e6));
      await tab.press("Latitude of vertex 899");
      await tab.keys("ArrowDown");
      await tab.page.keyboard.type("59°30'\n");
      assert.equal((await tab.scene()).vertices[899].lat, 59.5);
    });
  });

  it("the keyboard alone edits, and keeps its letters while one types", () =>
    visit(page, {}, async (tab) => {
      const scene = await tab.scene();
      const focus = () =>
        tab.evaluate(() => document.activeElement.id || document.activeElement.textContent);
      await tab.keys("Tab");
      assert.equal(await focus(), "figure");
      await tab.keys("]", "Shift+ArrowRight");
      assert.ok((await tab.scene()).vertices[1].lon > 36);
      await tab.keys("Delete");
      assert.equal((await tab.scene()).vertices.length, 4);
      await tab.keys("Control+z", "Control+z");
      assert.deepEqual((await tab.scene()).vertices, scene.vertices);
      for (let k = 0; k < 40 && (await focus()) !== "Lessons"; k++)
        await tab.page.keyboard.press("Tab");
      await tab.keys("Enter", "Tab", "Enter");
      assert.equal(await tab.text(".previous-step p"), "Step 1 of 8");
      assert.equal(await focus(), "Lessons");
      await (await tab.control("Leave the lesson, and return to your own scene (T)")).focus();
      await tab.keys("Enter");
      assert.equal(await focus(), "figure");

      const field = await tab.control("Latitude of vertex 2");
      const type = async (text) => {
        await field.click({ count: 3 });
        await tab.page.keyboard.type(`${text}\n`);
        await tab.rest();
      };
      await type("-21");
      await type("w3");
      const typed = await tab.scene();
      assert.equal(typed.vertices[1].lat, -21);
      assert.deepEqual([typed.method, typed.weights], ["nc", "mv"]);
      assert.match(await tab.text("#words"), /Vertex 2 was not changed/);
      assert.equal(await field.evaluate((input) => input.value), "w3");
    }));
});
