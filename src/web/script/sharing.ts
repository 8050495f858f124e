// The address's link, and the files that a student can take away.
import { type Core, NoteKind } from "./core";

const TOO_LARGE = "This polygon is too large for a link. Download the scene instead.";

function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    download: name,
    href: URL.createObjectURL(blob),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export class Sharing {
  name = "";
  private written = "";

  constructor(
    private core: Core,
    private exported: HTMLCanvasElement,
    private changed: () => void,
  ) {}

  readAddress(): string {
    this.written = location.hash.slice(1);
    return this.written;
  }

  /** False if the scene does not fit. The address then has none, rather than an old one. */
  writeAddress(): boolean {
    const link = this.core.call.link();
    const fragment = link ? this.core.read(link) : "";
    if (fragment !== this.written) {
      this.written = fragment;
      try {
        history.replaceState(null, "", this.address());
      } catch {
        // A sandboxed frame may not change its address. The link can still be copied.
      }
    }
    return link !== 0;
  }

  private address(): string {
    return `${location.href.split("#")[0]}#${this.written}`;
  }

  private async copyLink(): Promise<void> {
    if (!this.writeAddress()) return this.core.say(TOO_LARGE, NoteKind.Warning);
    try {
      await navigator.clipboard.writeText(this.address());
      this.core.say("The link is copied.", NoteKind.Plain);
    } catch {
      this.core.say(
        `The browser does not let the page copy, so here is the link: ${this.address()}`,
        NoteKind.Warning,
      );
    }
  }

  /** One of host.h's requests. */
  async meet(request: string): Promise<void> {
    const { core } = this;
    const stem = this.name || "sphbary";
    if (request === "link") await this.copyLink();
    if (request === "scene")
      download(
        `${stem}.json`,
        new Blob([core.read(core.call.scene_file())], { type: "application/json" }),
      );
    if (request === "picture") {
      core.call.draw_export();
      const blob = await new Promise<Blob | null>((resolve) => this.exported.toBlob(resolve));
      if (blob) download(`${stem}.png`, blob);
      else core.say("The browser could not make the picture.", NoteKind.Fault);
    }
    if (request === "full-screen") {
      try {
        await (document.fullscreenElement
          ? document.exitFullscreen()
          : document.documentElement.requestFullscreen());
      } catch {
        core.say("Full screen is not available here.", NoteKind.Warning);
      }
    }
    this.changed();
  }
}
