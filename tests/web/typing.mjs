// What is typed goes to the thing that it was typed for, whatever comes next. For any browser.
import assert from "node:assert/strict";
import { lensOf } from "./pixels.mjs";

const tap = (tab, place) =>
  tab.page.viewport()?.hasTouch
    ? tab.page.touchscreen.tap(...place.map(Math.round))
    : tab.page.mouse.click(...place.map(Math.round));

export async function assertTypingIsCommitted(tab) {
  await tab.follow("preset=paper&view=interpolation");
  const { place, scene } = await lensOf(tab);
  for (const [k, { lon, lat }] of scene.vertices.entries()) {
    await tap(tab, place(lon, lat));
    await tab.type(`Value of vertex ${k + 1}`, `${10 * (k + 1)}`);
  }
  await tap(tab, place(36, -16));
  await tab.type("Longitude of vertex 1", "5");
  await tap(tab, place(33, 24));
  await tab.type("Longitude of vertex 2", "99");
  await tab.keys("Escape");
  await tap(tab, place(-8, 40));
  await tab.type("Latitude of vertex 4", "41°30'N");
  await tab.choose("View", "Contours");
  await tab.type("Latitude of vertex 5", "−13");
  await tab.reload();
  const { vertices } = await tab.scene();
  assert.deepEqual(
    vertices.map(({ lon, lat, value }) => [lon, lat, value]),
    [
      [5, -24, 10],
      [36, -16, 20],
      [33, 24, 30],
      [-8, 41.5, 40],
      [-40, -13, 50],
    ],
  );
}
