// Opening files in the page, and its exports beside the desktop's.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { assertNear, inBrowser, render, scratch, sphbary } from "./driver.mjs";
import { countDifferent, readPng } from "./pixels.mjs";

const page = render("page.html");

function fileOf(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

async function choose(tab, path) {
  const [chooser] = await Promise.all([tab.page.waitForFileChooser(), tab.press("Open")]);
  const revision = await tab.evaluate(() => sphbary.call.revision());
  await chooser.accept([path]);
  await tab.until((before) => sphbary.call.revision() > before, revision);
  await tab.rest();
}

/** As the browser hands over a text that is pasted, or a file that is dropped. */
async function handOver(tab, type, text) {
  await tab.evaluate(
    async (type, text) => {
      const data = new DataTransfer();
      if (type === "paste") data.setData("text/plain", text);
      else data.items.add(new File([text], "dropped.json"));
      const revision = sphbary.call.revision();
      document
        .getElementById("figure")
        .dispatchEvent(
          type === "paste"
            ? new ClipboardEvent(type, { clipboardData: data, bubbles: true })
            : new DragEvent(type, { dataTransfer: data, bubbles: true }),
        );
      while (sphbary.call.revision() === revision) await new Promise(requestAnimationFrame);
    },
    type,
    text,
  );
  await tab.rest();
}

const pixelsOf = (path, width) =>
  readPng(
    path.endsWith(".svg")
      ? execFileSync("rsvg-convert", ["-b", "white", "-w", `${width}`, path], {
          maxBuffer: 1 << 26,
        })
      : readFileSync(path),
  );

/** The desktop opens the file, and draws its own from the scene that it carries. */
function assertLikeDesktops(path) {
  const again = join(scratch, `again${path.slice(-4)}`);
  sphbary(["render", path, "-o", again]);
  const [ours, native] = [pixelsOf(path, 900), pixelsOf(again, 900)];
  assert.equal(ours.width, native.width);
  assertNear(ours.height, native.height, 2, "the height");
  const all = [0, 0, ours.width, Math.min(ours.height, native.height)];
  const area = all[2] * all[3];
  assert.ok(countDifferent(ours, { at: () => 0xffffff }, all, 60) > 0.02 * area);
  const different = countDifferent(ours, native, all, 90);
  assert.ok(different < 0.006 * area, `${different} of ${area} pixels differ`);
}

it("the page is under 800 kB", () => assert.ok(statSync(new URL(page)).size < 800_000));

inBrowser("files", (visit) => {
  it("it opens a list, a scene and a lesson: chosen, pasted and dropped", () =>
    visit(page, {}, async (tab) => {
      await choose(
        tab,
        fileOf("field.csv", Buffer.from("\ufefflon,lat\r\n0,0\r\n30,0\r\n0,25\r\n", "utf16le")),
      );
      const field = await tab.scene();
      assert.deepEqual([field.name, field.vertices[2]], ["field", { lon: 0, lat: 25 }]);
      await handOver(tab, "paste", "0 0\n9 0\nnine 9");
      assert.match(await tab.text("#words"), /line 3: “nine” is not a number.*desktop program/);
      assert.deepEqual(await tab.scene(), field);
      const saved = await tab.download("Save");
      await handOver(tab, "paste", "1 0 0\n0.8 0.6 0\n0.8 0 0.6");
      assert.deepEqual((await tab.scene()).vertices[1].xyz, [0.8, 0.6, 0]);
      await choose(tab, saved.path);
      assert.deepEqual(await tab.scene(), field);
      await handOver(
        tab,
        "drop",
        readFileSync(new URL("../data/tour-v1.json", import.meta.url), "utf8"),
      );
      await tab.press("Next");
      await tab.reload();
      assert.match(await tab.text(".lesson"), /Step 2 of/);
      await tab.keys("t");
      assert.deepEqual(await tab.scene(), field);
    }));

  it("an SVG has a real width and real text, and is like the desktop's", () =>
    visit(`${page}#preset=paper&weights=wc&compare=cc&layout=all`, {}, async (tab) => {
      await tab.press("Export");
      await tab.type("Width of the figure", "14");
      await tab.press("Print");
      assert.match(
        await tab.text("#export-note"),
        /“14” was not used. Write the width with its unit/,
      );
      await tab.type("Width of the figure", "14cm");
      await tab.type("Title of the figure", "<b>R&D</b>");
      const { name, path } = await tab.download("Download");
      const svg = readFileSync(path, "utf8");
      assert.equal(name, "paper.svg");
      assertNear(Number(/ width="([\d.]+)pt"/.exec(svg)[1]), (14 / 2.54) * 72, 0.001);
      const texts = await tab.evaluate(
        (xml) =>
          [...new DOMParser().parseFromString(xml, "image/svg+xml").querySelectorAll("text")].map(
            (it) => it.textContent,
          ),
        svg,
      );
      for (const text of ["<b>R&D</b>", "ψ1, CC-WC", "v3"]) assert.ok(texts.includes(text), text);
      assert.match(await tab.text("#file-size"), /^14.0 × [\d.]+ cm$/);
      assertLikeDesktops(path);
      await tab.keys("Escape");
      await tab.keys("Control+z");
      assert.equal((await tab.scene()).width, undefined);
    }));

  for (const link of [
    "preset=star&style=map&weights=me&vertex=2&width=8.5cm",
    "preset=wide&zoom=1.2&method=cc",
  ])
    it(`a PNG is like the desktop's, for ${link}`, () =>
      visit(`${page}#${link}`, {}, async (tab) => {
        await tab.press("Export", "PNG");
        const { path } = await tab.download("Download");
        assertLikeDesktops(path);
        assert.equal(readFileSync(path).includes("pHYs"), link.includes("width"));
        await tab.press("Leave the scene out");
        assert.ok(!readFileSync((await tab.download("Download")).path).includes("SPHBARY-SCENE"));
      }));
});
