// The Export dialog's preview, and the words beneath it. Its controls come from the core.
import { type Core, NoteKind } from "./core";
import { part } from "./elements";
import type { Lettering } from "./lettering";
import { NOTE_CLASSES, type Report } from "./report";

/** What module/figure_files.c tells of the figure. */
interface Preview {
  size: string;
  problem: string;
  warnings: string;
  caption: string;
}

/** In milliseconds. Drawing can take seconds, so it waits for a pause in typing. */
const PAUSE = 120;

export class ExportDialog {
  isOpen = false;
  private preview?: Preview;
  private refusal = "";
  private news?: [string, NoteKind];
  private revision = -1;
  private timer = 0;

  constructor(
    private core: Core,
    private lettering: Lettering,
    private changed: () => void,
  ) {}

  get isDrawing(): boolean {
    return this.timer !== 0;
  }

  private draw(): void {
    const { core } = this;
    clearTimeout(this.timer);
    this.timer = 0;
    const { clientWidth, clientHeight } = part("result");
    // A canvas that is shown much smaller than it is looks jagged.
    const pixels = Math.max(clientWidth, clientHeight, 100) * devicePixelRatio;
    const json = this.isOpen && core.read(core.call.preview(pixels));
    if (json) this.preview = JSON.parse(json) as Preview;
    this.changed();
  }

  caption(): string {
    this.draw();
    return this.preview?.caption ?? "";
  }

  /** It stays until the next choice. */
  tell(text: string, kind: NoteKind): void {
    this.news = [text, kind];
    this.revision = this.core.call.revision();
  }

  private note(): [string, NoteKind] {
    const problem = this.refusal || this.preview?.problem;
    if (problem) return [problem, NoteKind.Fault];
    return this.news ?? [this.preview?.warnings ?? "", NoteKind.Warning];
  }

  follow({ exports, exportProblem }: Report): void {
    [this.isOpen, this.refusal] = [exports !== 0, exportProblem];
    part("figure-export").hidden = !this.isOpen;
    if (!this.isOpen) {
      this.preview = undefined;
      return;
    }
    if (this.core.call.revision() !== this.revision) {
      [this.revision, this.news] = [this.core.call.revision(), undefined];
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.draw(), this.preview ? PAUSE : 0);
    }
    const [text, kind] = this.note();
    part("preview").hidden = !this.preview;
    part("preview").setAttribute("aria-label", this.preview?.caption ?? "");
    part("file-size").textContent = this.isDrawing ? "Drawing…" : (this.preview?.size ?? "");
    part("export-note").className = NOTE_CLASSES[kind] ?? "";
    this.lettering.write(part("export-note"), text);
  }
}
