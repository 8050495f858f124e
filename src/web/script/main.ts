// Joins the module to the page, and makes the frames.
import { canvasCalls } from "./canvas";
import { Card } from "./card";
import { Controls } from "./controls";
import { Core, NoteKind, type Pointer } from "./core";
import { make, part } from "./elements";
import { ExportDialog } from "./export";
import { Gpu, NO_GPU } from "./gpu";
import { listenToKeys, listenToPointers } from "./input";
import { Keeping } from "./keeping";
import { offerStoredLessons, storageCalls } from "./lessons";
import { Lettering } from "./lettering";
import { listenToFiles } from "./opening";
import { type Report, showReport } from "./report";
import { Requests } from "./requests";

/** What paint/page_file.c puts into the page. */
interface Data {
  start: string;
  outline: number[][];
}

/** In milliseconds. A browser often gives a lost context back within this time. */
const CONTEXT_PATIENCE = 1500;
const MOST_PIXELS = 4096;

/** Leaves the still picture, and says why. */
function giveUp(reason: string): void {
  document.body.className = "still";
  document.body.dataset.resting = "for good";
  const other = location.hash.length > 1 ? " It shows the page’s own scene, not this link’s." : "";
  part("notice").textContent = `This is a still picture, because ${reason}.${other}`;
}

/** The page's pixels for each point: lettering shrinks a little on a phone, and grows on a projector. */
function enlargement(width: number, height: number): number {
  const presents = document.body.classList.contains("presents");
  const small = Math.max(0.72, Math.min(1, width / 620, height / 520));
  return Math.max(small, Math.min(width / 950, height / 720) * (presents ? 1.4 : 1));
}

class Page {
  private json = part("data").textContent ?? "";
  private data = JSON.parse(this.json) as Data;
  private core = new Core();
  private fields = part<HTMLCanvasElement>("fields");
  private underlay = make("canvas");
  private exported = make("canvas");
  private gl = this.fields.getContext("webgl2", { alpha: false, antialias: false, depth: false });
  private gpu = this.gl && new Gpu(this.core, this.gl, this.underlay);
  private lettering = new Lettering(this.core);
  private changed = (): void => this.wake();
  private dialog = new ExportDialog(this.core, this.lettering, this.changed);
  private requests = new Requests(this.core, this.dialog, this.exported, this.changed);
  private keeping = new Keeping(
    this.core,
    this.json,
    this.data.start && `lesson=${this.data.start}`,
    this.changed,
  );
  private controls = new Controls({
    lettering: this.lettering,
    use: (name, { line = -1, choice = -1, typed = "", adjusts = false } = {}) => {
      const { core } = this;
      const field = core.call.use(core.write(name), line, choice, core.write(typed), adjusts);
      this.typeIn = field ? core.read(field) : "";
      this.worked = true;
      this.changed();
    },
    isRefused: (field) => this.core.call.is_refused(this.core.write(field)) !== 0,
    scrollTable: (firstLine) => {
      this.core.call.scroll_table(firstLine);
      this.wake();
    },
  });
  private size = { width: 1, height: 1, ratio: 1 };
  private pointsPerPixel = 1;
  private scheduled = false;
  private worked = false;
  /** The name of a field that gets the keyboard in the next frame. */
  private typeIn = "";
  private card = new Card();
  private frameTimer = 0;

  private wake(): void {
    if (!this.scheduled) requestAnimationFrame(() => this.frame());
    this.scheduled = true;
    document.body.dataset.resting = "false";
  }

  private fit(): void {
    const { width, height, ratio } = this.size;
    const canvas = this.fields;
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    this.pointsPerPixel = 1 / enlargement(width / ratio, height / ratio);
    this.core.call.resize(width, height, ratio / this.pointsPerPixel);
  }

  private report(): Report {
    return JSON.parse(this.core.read(this.core.call.report())) as Report;
  }

  private frame(): void {
    const { core } = this;
    this.scheduled = false;
    clearTimeout(this.frameTimer);
    this.fit();
    const due = core.call.frame();
    const report = this.report();
    const presented = document.body.classList.contains("presents");
    showReport(report, this.lettering);
    const { worked, typeIn } = this;
    [this.worked, this.typeIn] = [false, ""];
    this.controls.update(report.rows, worked);
    if (typeIn) document.getElementsByName(typeIn)[0]?.focus();
    this.card.follow(report.turn);
    // Presenting changes the size of all lettering, though the picture's box may stay as it is.
    const resized = presented !== (report.presents !== 0);
    this.requests.name = report.name;
    this.dialog.follow(report);
    this.keeping.follow(report.moves !== 0);
    document.body.dataset.resting = String(due > 0 && !resized && !this.dialog.isDrawing);
    if (due <= 0 || resized) this.wake();
    else if (Number.isFinite(due)) this.frameTimer = setTimeout(() => this.wake(), due * 1000 + 1);
  }

  /** In the screen's own pixels where the browser tells them, so that nothing is blurred. */
  private measure(entry?: ResizeObserverEntry): void {
    const box = part("figure").getBoundingClientRect();
    const ratio = Math.min(devicePixelRatio, MOST_PIXELS / Math.max(1, box.width, box.height));
    const exact = entry?.devicePixelContentBoxSize?.[0];
    const side = (pixels: number, told = 0): number =>
      Math.max(1, Math.abs(told - pixels * ratio) < 1.5 ? told : Math.round(pixels * ratio));
    this.size = {
      width: side(box.width, exact?.inlineSize),
      height: side(box.height, exact?.blockSize),
      ratio,
    };
  }

  private watch(): void {
    const observer = new ResizeObserver(([entry]) => {
      this.measure(entry);
      this.wake();
    });
    try {
      observer.observe(part("figure"), { box: "device-pixel-content-box" });
    } catch {
      observer.observe(part("figure"));
    }
    part("dismiss").onclick = () => {
      this.core.say("", NoteKind.Plain);
      this.changed();
    };
    const listener = {
      core: this.core,
      pointsPerPixel: () => this.pointsPerPixel,
      changed: this.changed,
    };
    listenToPointers(part("figure"), listener);
    listenToKeys(part("figure"), listener);
    listenToFiles(this.core, this.changed);
  }

  /** While there is no WebGL, the module traces the picture as it does an export. */
  private watchGraphics(): void {
    const { core, gl, fields } = this;
    let timer = 0;
    const redraw = (): void => {
      core.call.forget_pixels(gl?.isContextLost() === false);
      this.wake();
    };
    const explain = (cause: string): void => {
      core.say(`${cause}, so the picture is drawn more slowly.`, NoteKind.Plain, true);
      this.wake();
    };
    fields.addEventListener("webglcontextlost", (event) => {
      event.preventDefault();
      timer = setTimeout(() => explain("The browser has taken WebGL away"), CONTEXT_PATIENCE);
      redraw();
    });
    fields.addEventListener("webglcontextrestored", () => {
      clearTimeout(timer);
      this.gpu?.reset();
      redraw();
    });
    for (const layer of [this.underlay, part("overlay")])
      layer.addEventListener("contextrestored", redraw);
    redraw();
    // A refused link has more need of the one message.
    if (gl?.isContextLost() !== false && !this.report().message)
      explain("This browser gives the page no WebGL 2");
  }

  async start(): Promise<void> {
    const { core, data } = this;
    const layers = [
      this.underlay,
      part<HTMLCanvasElement>("overlay"),
      this.exported,
      part<HTMLCanvasElement>("preview"),
    ];
    await core.load({
      ...canvasCalls(core, layers, data.outline),
      ...(this.gpu?.calls() ?? NO_GPU),
      ...storageCalls(core),
      seconds: () => performance.now() / 1000,
      request: (what: Pointer) => {
        const request = core.read(what);
        queueMicrotask(() => void this.requests.meet(request)); // once the module has returned
      },
    });
    core.call.start(core.write(this.json));
    document.body.className = "captioned";
    this.measure();
    this.fit();
    core.call.forget_pixels(this.gl?.isContextLost() === false);
    offerStoredLessons(core);
    await this.keeping.start();
    this.watchGraphics();
    this.watch();
    Object.assign(globalThis, { sphbary: core }); // for the console, the tests and the benchmark
  }
}

function reasonFor(error: unknown): string {
  if (/content.security|CSP|unsafe-eval/i.test(`${error}`))
    return "this site’s content security policy does not allow WebAssembly (wasm-unsafe-eval)";
  return error instanceof WebAssembly.CompileError || !("DecompressionStream" in globalThis)
    ? "this browser is too old for WebAssembly with SIMD"
    : `of a fault: ${error}`;
}

part("notice").textContent = "Starting…";
// What comes with no error is only the browser's remark, or is an extension's.
addEventListener("error", (event) => {
  if (event.error) giveUp(`of a fault: ${event.message}`);
});
if (typeof WebAssembly !== "object") giveUp("this browser has no WebAssembly");
else new Page().start().catch((error: unknown) => giveUp(reasonFor(error)));
