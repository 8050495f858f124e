// Joins the module to the page, and makes the frames.
import { canvasCalls, contextOf } from "./canvas";
import { Controls } from "./controls";
import { Core, NoteKind, type Pointer } from "./core";
import { make, part } from "./elements";
import { Gpu } from "./gpu";
import { listenToKeys, listenToPointers } from "./input";
import { Lettering } from "./lettering";
import { type Report, showReport } from "./report";
import { Sharing } from "./sharing";

/** What paint/page_file.c puts into the page. */
interface Data {
  start: string;
  outline: number[][];
}

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY = 350;
const MOST_PIXELS = 4096;

/** Leaves the still picture, and says why. */
function giveUp(reason: string): void {
  document.body.className = "still";
  part("notice").textContent = `This is a still picture, because ${reason}.`;
}

/** The page's pixels for each point: lettering shrinks a little on a phone, and grows on a projector. */
function enlargement(width: number, height: number): number {
  const presents = document.body.classList.contains("presents");
  const small = Math.max(0.72, Math.min(1, width / 620, height / 520));
  return Math.max(small, Math.min(width / 950, height / 720) * (presents ? 1.4 : 1));
}

class Page {
  private data = JSON.parse(part("data").textContent ?? "") as Data;
  private core = new Core();
  private underlay = make("canvas");
  private exported = make("canvas");
  private lettering = new Lettering(this.core, contextOf(make("canvas")));
  private changed = (): void => this.wake(true);
  private sharing = new Sharing(this.core, this.exported, this.changed);
  private gpu: Gpu;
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
      this.wake(false);
    },
  });
  private size = { width: 1, height: 1, ratio: 1 };
  private pointsPerPixel = 1;
  private scheduled = false;
  private worked = false;
  /** The name of a field that gets the keyboard in the next frame. */
  private typeIn = "";
  private turn = 0;
  private touched = false;
  private frameTimer = 0;
  private addressTimer = 0;

  constructor(private gl: WebGL2RenderingContext) {
    this.gpu = new Gpu(this.core, gl, this.underlay);
  }

  private wake(byUser: boolean): void {
    this.touched ||= byUser;
    if (!this.scheduled) requestAnimationFrame(() => this.frame());
    this.scheduled = true;
    document.body.dataset.resting = "false";
  }

  private fit(): void {
    const { width, height, ratio } = this.size;
    const canvas = this.gl.canvas;
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    this.pointsPerPixel = 1 / enlargement(width / ratio, height / ratio);
    this.core.call.resize(width, height, ratio / this.pointsPerPixel);
  }

  private frame(): void {
    const { core } = this;
    this.scheduled = false;
    clearTimeout(this.frameTimer);
    this.fit();
    const due = core.call.frame();
    const report = JSON.parse(core.read(core.call.report())) as Report;
    const presented = document.body.classList.contains("presents");
    showReport(report, this.lettering);
    const { worked, typeIn } = this;
    [this.worked, this.typeIn] = [false, ""];
    this.controls.update(report.rows, worked);
    if (typeIn) document.getElementsByName(typeIn)[0]?.focus();
    // A new step is read from its top.
    if (report.turn !== this.turn) part("panel").scrollTop = 0;
    this.turn = report.turn;
    // Presenting changes the size of all lettering, though the picture's box may stay as it is.
    const resized = presented !== (report.presents !== 0);
    this.sharing.name = report.name;
    document.body.dataset.resting = String(due > 0 && !resized);
    if (due <= 0 || resized) this.wake(false);
    else if (Number.isFinite(due))
      this.frameTimer = setTimeout(() => this.wake(false), due * 1000 + 1);
    // A link that was refused stays in the address, to be mended, until the message is dismissed.
    const refused = report.message !== "" && report.messageKind === NoteKind.Fault;
    clearTimeout(this.addressTimer);
    if (this.touched && !refused)
      this.addressTimer = setTimeout(() => this.sharing.writeAddress(), ADDRESS_DELAY);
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
      this.wake(false);
    });
    try {
      observer.observe(part("figure"), { box: "device-pixel-content-box" });
    } catch {
      observer.observe(part("figure"));
    }
    this.gl.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    const redraw = (): void => {
      this.core.call.forget_pixels();
      this.wake(false);
    };
    this.gl.canvas.addEventListener("webglcontextrestored", () => {
      this.gpu.reset();
      redraw();
    });
    for (const layer of [this.underlay, part("overlay")])
      layer.addEventListener("contextrestored", redraw);
    addEventListener("hashchange", () => this.openAddress());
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
  }

  private openAddress(): void {
    const { start } = this.data;
    clearTimeout(this.addressTimer);
    this.core.call.open_link(
      this.core.write(this.sharing.readAddress() || (start && `lesson=${start}`)),
    );
    this.wake(false);
  }

  async start(): Promise<void> {
    const { core, data } = this;
    const layers = [this.underlay, part<HTMLCanvasElement>("overlay"), this.exported];
    await core.load({
      ...canvasCalls(core, this.lettering, layers, data.outline),
      ...this.gpu.calls(),
      seconds: () => performance.now() / 1000,
      request: (what: Pointer) => {
        const request = core.read(what);
        queueMicrotask(() => void this.sharing.meet(request)); // once the module has returned
      },
    });
    core.call.start(core.write(part("data").textContent ?? ""));
    document.body.className = "captioned";
    this.measure();
    this.fit();
    this.openAddress();
    this.watch();
    Object.assign(globalThis, { sphbary: core }); // for the console, the tests and the benchmark
  }
}

const gl = part<HTMLCanvasElement>("fields").getContext("webgl2", {
  alpha: false,
  antialias: false,
  depth: false,
});
// What comes with no error is only the browser's remark, or is an extension's.
addEventListener("error", (event) => {
  if (event.error) giveUp(`of a fault: ${event.message}`);
});
if (typeof WebAssembly !== "object") giveUp("this browser has no WebAssembly");
else if (!gl) giveUp("this browser has no WebGL 2");
else {
  new Page(gl).start().catch((error: unknown) => {
    const isOld =
      error instanceof WebAssembly.CompileError || !("DecompressionStream" in globalThis);
    giveUp(isOld ? "this browser is too old for WebAssembly with SIMD" : `of a fault: ${error}`);
  });
}
