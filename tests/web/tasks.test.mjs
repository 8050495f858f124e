// A student's and a teacher's whole job in the page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { it } from "node:test";
import { pathToFileURL } from "node:url";
import { DESKTOP, inBrowser, PHONE, render, scratch, serve, sphbary } from "./driver.mjs";
import { lensOf } from "./pixels.mjs";

const page = render("page.html");

const isInSight = (tab, selector) =>
  tab.frame.$eval(selector, (element) => {
    const { left, top, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + 8, top + height - 6));
  });

inBrowser("tasks", (visit) => {
  it("a student's work outlasts the tab, and is a sheet to mark", async () => {
    await visit(`${page}#lesson=exercises&step=2`, { screen: PHONE }, async (tab) => {
      assert.ok(await isInSight(tab, "#more"));
      await tab.type("Your answer", "1.73");
      await tab.press("Check", "Next", "Next");
      const { place } = await lensOf(tab);
      await tab.drag(place(34, -16), place(-14, 8));
      assert.ok(await isInSight(tab, ".success"));
    });
    await visit(`${page}#lesson=exercises&step=4`, {}, async (tab) => {
      assert.match(await tab.text(".success"), /That took a dent/);
      const { path } = await tab.download("Save my work");
      await tab.keys("Control+z");
      assert.equal(await tab.frame.$(".success"), null);
      sphbary(["render", path, "-o", "sheet.pdf"]);
      const sheet = execFileSync("pdftotext", ["sheet.pdf", "-"], {
        cwd: scratch,
        encoding: "utf8",
      });
      assert.match(sheet, /Not attempted.*Right: 1\.73.*Not attempted.*Met: −0/s);
    });
  });

  it("a teacher makes a lesson, and a copy of the page that opens on it", () =>
    visit(
      `${page}#preset=triangle&probe=0,5`,
      { screen: { ...DESKTOP, width: 1300 } },
      async (tab) => {
        await tab.press("Lessons", "Make a lesson…");
        await tab.type("The lesson’s title", "Sums </script>");
        await tab.type("Its text", "So $\\sum_i \\psi_i^2$ is\nnot {sum}, for $5 or $6.");
        await tab.type("Goal", "{psi1} > 0.6");
        await tab.reload();
        const { path } = await tab.download("Save as a web page");
        await visit(pathToFileURL(path).href, {}, async (copy) => {
          assert.equal(await copy.page.title(), "Sums </script> - sphbary");
          assert.match(await copy.text(".passage"), /^So Σiψi2 is not 1\.\d+, for \$5 or \$6\.$/);
          const { place, scene } = await lensOf(copy);
          await copy.drag(place(0, 5), place(scene.vertices[0].lon, scene.vertices[0].lat + 5));
          assert.equal(await copy.text(".success"), "✓ Done.");
        });
        await visit(page, {}, async (other) => {
          await other.press("Lessons", "Edit “Sums </script>”…");
          assert.equal(
            await (await other.control("Goal")).evaluate((it) => it.value),
            "{psi1} > 0.6",
          );
        });
      },
    ));

  it("a clicker turns the step, whichever control was used last", () =>
    visit(`${page}#lesson=families&step=4`, {}, async (tab) => {
      const slider = await tab.control("Power p of this step");
      await slider.focus();
      await tab.keys("ArrowRight");
      const scene = await tab.scene();
      await tab.keys(".", "PageDown", "PageUp");
      assert.deepEqual(await tab.scene(), scene);
      await (await tab.control("All weights")).focus();
      await tab.keys("Enter", "ArrowDown", "Enter", "PageDown");
      assert.match(await tab.text(".previous-step p"), /^Step 5/);
    }));

  it("in a frame, a swipe over the picture scrolls the course page", () =>
    serve(page, {}, (origin) =>
      visit(
        `${origin}/course.html`,
        { rests: false, screen: { ...DESKTOP, hasTouch: true } },
        async (tab) => {
          await tab.enterFrame();
          await tab.rest();
          await tab.follow("lesson=basics");
          const scene = await tab.scene();
          const finger = await tab.page.touchscreen.touchStart(60, 500);
          for (let y = 480; y > 200; y -= 40) await finger.move(60, y);
          await finger.end();
          await tab.page.waitForFunction(() => scrollY > 50);
          await tab.rest();
          assert.deepEqual(await tab.scene(), scene);
        },
      ),
    ));
});
