// Opens pages in a real browser, and works them as a user would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, describe } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

export const DESKTOP = { width: 1100, height: 700, deviceScaleFactor: 1 };
export const PHONE = {
  width: 360,
  height: 700,
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};
const PATIENCE = Number(process.env.SPHBARY_TEST_PATIENCE ?? 90) * 1000;

export const scratch = mkdtempSync(join(tmpdir(), "sphbary-web-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

function onPath(name) {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, name));
  return paths.find(existsSync) ?? assert.fail(`${name} is not on PATH`);
}

/** Runs the program that SPHBARY names, or else the one on PATH, in the scratch folder. */
export function sphbary(args, input = "") {
  const options = { cwd: scratch, input, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" };
  return execFileSync(process.env.SPHBARY ?? "sphbary", args, options);
}

/** Returns the new page's address. */
export function render(name, ...args) {
  sphbary(["render", ...args, "-o", name]);
  return pathToFileURL(join(scratch, name)).href;
}

export function launchChromium(...flags) {
  const args = [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--force-color-profile=srgb",
    "--disable-component-update",
    "--disable-quic",
    // The address bar's pop-ups and a spare renderer cost about a second for each launch.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ...flags,
  ];
  return puppeteer.launch({
    executablePath: onPath("chromium"),
    args,
    defaultViewport: null,
    timeout: PATIENCE,
  });
}

/** Only WebGL goes through the emulated graphics card. The rest is drawn directly, which is quicker. */
function launchQuickChromium() {
  return launchChromium(
    "--disable-gpu-compositing",
    "--disable-gpu-rasterization",
    "--disable-accelerated-2d-canvas",
  );
}

/** It needs a display for WebGL. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr"),
    headless: false,
    defaultViewport: null,
    timeout: PATIENCE,
    extraPrefsFirefox: { "webgl.force-enabled": true },
  });
}

/** A suite with one browser. `tests` gets a way to work on a new tab, which must have no faults. */
export function inBrowser(name, tests, launch = launchQuickChromium) {
  let browser;
  const visit = async (address, options, work) => {
    browser ??= launch();
    const tab = await Tab.open(await browser, address, options);
    try {
      if (options.rests ?? true) await tab.rest();
      await work(tab);
      assert.deepEqual(tab.faults, []);
    } finally {
      await tab.page.close();
    }
  };
  describe(name, () => {
    after(async () => (await browser)?.close());
    tests(visit);
  });
}

/** Serves the page, and at any other path a course page with this frame. Gives what was asked for. */
export async function serve(page, { frame = "", policy }, work) {
  const paths = [];
  const server = createServer(({ url }, response) => {
    paths.push(url);
    response.setHeader("Content-Type", "text/html");
    if (policy) response.setHeader("Content-Security-Policy", policy);
    response.end(
      url === "/page.html"
        ? readFileSync(new URL(page))
        : `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:300vh">
           <iframe src="page.html" width="1000" height="640" style="border:0" ${frame}></iframe>`,
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
  return paths;
}

/** It fails on NaN. */
export function assertNear(actual, expected, tolerance, what = "") {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} ${actual} is not ${expected}`);
}

/** A tab with our page in it, or in one of its frames. */
export class Tab {
  /** What the page must never cause: errors, violations of its policy, and requests. */
  faults = [];

  /** `before` runs in the page ahead of its script. */
  static async open(browser, address, { screen = DESKTOP, before, scripts = true } = {}) {
    const tab = new Tab();
    const page = await browser.newPage();
    Object.assign(tab, { page, frame: page.mainFrame() });
    page.setDefaultTimeout(PATIENCE);
    page.on("pageerror", (error) => tab.faults.push(String(error)));
    page.on("console", (message) => {
      const text = message.text();
      if (message.type() === "error" || /WebGL: INVALID|GL_INVALID/.test(text))
        tab.faults.push(text);
    });
    page.on("request", (request) => {
      if (!request.isNavigationRequest() && !request.url().startsWith("data:"))
        tab.faults.push(`a request for ${request.url()}`);
    });
    if (screen) await page.setViewport(screen);
    if (before) await page.evaluateOnNewDocument(before);
    if (!scripts) await page.setJavaScriptEnabled(false);
    await page.goto(address);
    return tab;
  }

  evaluate(...args) {
    return this.frame.evaluate(...args);
  }

  /** Not waitForFunction: in Firefox 140 the page's policy blocks its use of Function(). */
  async until(condition, ...args) {
    for (const end = Date.now() + PATIENCE; Date.now() < end; await pause(20)) {
      const answer = await this.frame.evaluateHandle(condition, ...args);
      if (await answer.evaluate((value) => Boolean(value))) return answer;
      await answer.dispose();
    }
    assert.fail(`never true: ${condition} ${args}`);
  }

  /** Until the page has taken in all input. A browser holds moves back for its next frame. */
  nextFrame() {
    return this.evaluate(async () => {
      for (let k = 0; k < 2; k++) await new Promise(requestAnimationFrame);
    });
  }

  /** Until nothing moves, and the picture is exact. */
  async rest() {
    await this.nextFrame();
    await this.until(() => /true|for good/.test(document.body.dataset.resting));
    assert.equal(await this.text("#notice"), "Starting…");
  }

  /** As if typed into the address bar. */
  async follow(fragment) {
    await this.evaluate(async (text) => {
      if (location.hash.slice(1) === text) history.replaceState(null, "", "#-");
      const changed = new Promise((resolve) => addEventListener("hashchange", resolve));
      location.hash = text;
      await changed;
    }, fragment);
    await this.rest();
  }

  text(selector) {
    return this.frame.$eval(selector, (element) => element.textContent.trim());
  }

  /** What one of the module's entries answers. */
  ask(entry) {
    return this.evaluate((name) => sphbary.read(sphbary.call[name]()), entry);
  }

  /** As it would be downloaded. */
  async scene() {
    return JSON.parse(await this.ask("scene_file"));
  }

  /** The visible control with this label or text. */
  control(label) {
    return this.until(
      (wanted) =>
        [...document.querySelectorAll("button, summary, textarea, input, label")].find(
          (element) =>
            (element.getAttribute("aria-label") ?? element.textContent) === wanted &&
            element.checkVisibility() &&
            (!document.querySelector("dialog[open]") || element.closest("dialog")),
        ),
      label,
    );
  }

  /** Clicks or taps each control in turn. */
  async press(...labels) {
    for (const label of labels) {
      const control = await this.control(label);
      await control.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
      await (this.page.viewport()?.hasTouch ? control.tap() : control.click());
      await this.rest();
    }
  }

  /** From the menu with that name. */
  async choose(menu, label) {
    await this.press(
      await this.frame.$eval(`summary[aria-label^="${menu}"]`, (it) => it.ariaLabel),
      label,
    );
  }

  /** Clicks or taps a field, and types over its text, with no Enter. */
  async type(label, text) {
    await this.press(label);
    await this.keys("Control+a");
    await this.page.keyboard.type(text);
  }

  async reload() {
    await this.page.reload();
    if (this.frame.parentFrame() || this.frame.detached) await this.enterFrame();
    await this.rest();
  }

  async enterFrame() {
    this.frame = await this.page.waitForFrame((frame) => frame.url().includes("page.html"));
  }

  /** Presses the control, and gives the name and the path of the file that it downloads. */
  async download(label) {
    const folder = mkdtempSync(join(scratch, "downloads-"));
    const session = await this.page.browser().target().createCDPSession();
    await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath: folder });
    await this.press(label);
    // The file gets its name when it is whole.
    const whole = () => readdirSync(folder).find((name) => !/crdownload$|^\./.test(name));
    for (let tries = 0; tries < 3000 && !whole(); tries++) await pause(20);
    return { name: whole(), path: join(folder, whole()) };
  }

  /** Such as "Control+z". */
  async keys(...chords) {
    const { keyboard } = this.page;
    for (const chord of chords) {
      const keys = chord.split("+");
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    }
    await this.rest();
  }

  async drag(from, to) {
    const { mouse, touchscreen } = this.page;
    if (this.page.viewport()?.hasTouch) {
      const finger = await touchscreen.touchStart(...from);
      await finger.move((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
      await finger.move(...to);
      await finger.end();
    } else {
      await mouse.move(...from);
      await mouse.down();
      await mouse.move(...to, { steps: 2 });
      await mouse.up();
    }
    await this.rest();
  }

  /** Clicks or taps. The events' times are set, so that a slow machine makes the same gesture. */
  async click([x, y], count = 1) {
    const session = await this.page.createCDPSession();
    this.clock = Math.max(Date.now() / 1000, (this.clock ?? 0) + 1);
    for (let k = 0; k < 2 * count; k++) {
      const [down, timestamp] = [k % 2 === 0, this.clock + k * 0.05];
      await (this.page.viewport()?.hasTouch
        ? session.send("Input.dispatchTouchEvent", {
            type: down ? "touchStart" : "touchEnd",
            touchPoints: down ? [{ x, y }] : [],
            timestamp,
          })
        : session.send("Input.dispatchMouseEvent", {
            type: down ? "mousePressed" : "mouseReleased",
            ...{ x, y, timestamp, button: "left", clickCount: 1 + (k >> 1) },
          }));
    }
    await this.rest();
  }
}
