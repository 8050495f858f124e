// What the module asks the browser to do: to choose a file, to download one, or to copy a text.
import { type Core, NoteKind } from "./core";
import type { ExportDialog } from "./export";
import { addressOf, isFramed } from "./keeping";
import { pageWith } from "./lessons";
import { chooseFile } from "./opening";

const titleOf = (lesson: string): string =>
  (JSON.parse(lesson) as { title?: string }).title ?? "lesson";

export class Requests {
  /** The scene's, for its files. */
  name = "";

  constructor(
    private core: Core,
    private dialog: ExportDialog,
    private exported: HTMLCanvasElement,
    private changed: () => void,
  ) {}

  /** A dialog hides the page's messages, so it shows them itself. */
  private say(text: string, kind: NoteKind): void {
    if (this.dialog.isOpen) this.dialog.tell(text, kind);
    else this.core.say(text, kind);
  }

  /** Nothing tells whether a download has begun, and a sandbox may forbid it. */
  private download(extension: string, type: string, content: BlobPart, stem = this.name): void {
    // The browser would replace these itself, and the message would then name another file.
    const name = `${stem.replace(/[\\/:*?"<>|~]/g, "-") || "sphbary"}.${extension}`;
    const href = URL.createObjectURL(new Blob([content], { type }));
    Object.assign(document.createElement("a"), { download: name, href }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    const advice =
      " If nothing comes, the site around this page forbids downloads: use Copy link, and open that in a tab of its own.";
    if (isFramed) this.say(`“${name}” goes to your downloads.${advice}`, NoteKind.Warning);
    else this.say(`“${name}” goes to your downloads.`, NoteKind.Plain);
  }

  private async copy(what: string, text: string): Promise<void> {
    const refused = document.querySelector("[aria-invalid=true]")
      ? ", without the text in red"
      : "";
    try {
      await navigator.clipboard.writeText(text);
      this.say(`The ${what} is copied${refused}.`, NoteKind.Plain);
    } catch {
      this.say(
        `The browser does not let the page copy, so here is the ${what}: ${text}`,
        NoteKind.Warning,
      );
    }
  }

  private async copyLink(): Promise<void> {
    const { core } = this;
    const obstacle = core.read(core.call.link_obstacle());
    if (obstacle) this.say(obstacle, NoteKind.Warning);
    else await this.copy("link", addressOf(core.read(core.call.link())));
  }

  private downloadSvg(): void {
    const refusal = this.core.read(this.core.call.write_svg());
    if (refusal) this.say(refusal, NoteKind.Fault);
    else this.download("svg", "image/svg+xml", this.core.file());
  }

  /** It is encoded at once, so that the scene put into it is the one that it shows. */
  private downloadPng(): void {
    const { core, exported } = this;
    const refusal = core.read(core.call.draw_pixels());
    const encoded = refusal ? "" : (exported.toDataURL("image/png").split(",")[1] ?? "");
    Object.assign(exported, { width: 0, height: 0 });
    if (!encoded) {
      this.say(
        refusal || "The browser cannot make so large a picture. Lower the dpi.",
        NoteKind.Fault,
      );
      return;
    }
    const png = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
    core.call.finish_png(core.write(png), png.length);
    this.download("png", "image/png", core.file());
  }

  private downloadLesson(json: string, suffix = ""): void {
    this.download("json", "application/json", json, titleOf(json) + suffix);
  }

  private downloadPage(): void {
    const { core, exported } = this;
    const lesson = core.read(core.call.lesson_file());
    const description = core.read(core.call.draw_still());
    const page = pageWith(lesson, exported.toDataURL("image/png"), description);
    this.download("html", "text/html", page, titleOf(lesson));
  }

  private async toggleFullScreen(): Promise<void> {
    try {
      await (document.fullscreenElement
        ? document.exitFullscreen()
        : document.documentElement.requestFullscreen());
    } catch {
      this.say("Full screen is not available here.", NoteKind.Warning);
    }
  }

  /** By its name in module/entries.c. */
  async meet(request: string): Promise<void> {
    const { core } = this;
    const ways: Record<string, () => void | Promise<void>> = {
      open: chooseFile,
      scene: () => this.download("json", "application/json", core.read(core.call.scene_file())),
      lesson: () => this.downloadLesson(core.read(core.call.lesson_file())),
      work: () => this.downloadLesson(core.read(core.call.work_file()), " - my work"),
      page: () => this.downloadPage(),
      link: () => this.copyLink(),
      svg: () => this.downloadSvg(),
      png: () => this.downloadPng(),
      caption: () => this.copy("caption", this.dialog.caption()),
      "full-screen": () => this.toggleFullScreen(),
    };
    await ways[request]?.();
    this.changed();
  }
}
