// Keeps the user's work through a reload, Back and Forward.
//
// The address holds what is shown, as a link. The tab's storage holds all of it (module/session.h),
// under a key that is in the history entry's state. So an entry that we have written opens from the
// storage, and any other from its link. When the page around a frame is reloaded, the frame starts
// afresh with no state, so there the key is made from the frame's place and its first link.
//
// Starting a lesson adds an entry over the present one, with the same key, so that Back leaves it.
import { type Core, NoteKind } from "./core";
import { confirmTyping } from "./elements";
import { Store, uniqueName } from "./storage";

/** In milliseconds. Browsers limit how often the address may change. */
const PAUSE = 350;

interface Entry {
  key: string;
  /** Whether it lies under a lesson's entry, or is one. */
  layer?: "under" | "lesson";
}

export const isFramed = window.parent !== window;

/** Its number among the frames of each window around it, which even a foreign one tells. */
function framePlace(inner: Window): string {
  const outer = inner.parent;
  if (outer === inner) return "";
  const frames = Array.from({ length: outer.length }, (_, k) => outer[k]);
  return `${framePlace(outer)}/${frames.indexOf(inner)}`;
}

/** FNV-1a. It tells this page from another, or from a newer one at the same address. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
  return `sphbary ${(hash >>> 0).toString(16)}`;
}

export const addressOf = (link: string): string => `${location.href.split("#")[0]}#${link}`;

export class Keeping {
  private store = new Store(() => sessionStorage);
  private entry: Entry = { key: "" };
  private page: string;
  /** The module's revision when it was last stored; and when its link was last written. */
  private stored = 0;
  private revision = 0;
  private link = "";
  private wasInLesson = false;
  private isAtRisk = false;
  private hasWarned = false;
  private isOpening = false;
  private timer = 0;
  private notBefore = 0;

  /** `data` is what the page was made with, and `firstLink` what it opens on. */
  constructor(
    private core: Core,
    data: string,
    private firstLink: string,
    private changed: () => void,
  ) {
    this.page = fingerprint(location.pathname + data);
  }

  async start(): Promise<void> {
    const place = `${this.page} ${framePlace(window)} ${location.hash}`;
    await this.open(isFramed ? place : undefined);
    addEventListener("popstate", () => void this.travel());
    const leave = (): void => {
      confirmTyping();
      this.keep(false);
    };
    addEventListener("pagehide", leave);
    document.addEventListener("visibilitychange", () => this.keep());
    addEventListener("beforeunload", (event) => {
      leave();
      if (this.isAtRisk || this.store.pending > 0) event.preventDefault();
    });
  }

  private ownEntry(): Entry | undefined {
    const state = history.state as Entry | null;
    return typeof state?.key === "string" && state.key.startsWith(this.page) ? state : undefined;
  }

  /** Shows the present entry. One that is not ours yet gets that key, or else a new one. */
  private async open(frameKey?: string, resumes = true): Promise<void> {
    const { core } = this;
    this.isOpening = true;
    this.entry = this.ownEntry() ?? { key: frameKey ?? `${this.page} ${uniqueName()}` };
    const session = resumes ? await this.store.read(this.entry.key) : undefined;
    const isResumed = session !== undefined && core.call.resume(core.write(session)) !== 0;
    if (!isResumed) core.call.open_link(core.write(location.hash.slice(1) || this.firstLink));
    if (isResumed && this.entry.layer === "under") core.call.leave_lesson();
    this.stored = this.revision = core.call.revision();
    this.wasInLesson = core.call.in_lesson() !== 0;
    // A link stays as it was typed, even one that is refused, until something else is shown.
    this.link = isResumed ? "" : core.read(core.call.link());
    this.isOpening = false;
    this.writeAddress();
    this.changed();
  }

  /** After Back or Forward, or a link that was typed or followed. */
  private async travel(): Promise<void> {
    const { core, entry: left } = this;
    const reached = this.ownEntry();
    confirmTyping();
    if (reached?.key === left.key && reached.layer === "under" && left.layer === "lesson") {
      const wasInLesson = core.call.in_lesson() !== 0;
      core.call.leave_lesson();
      [this.entry, this.link, this.wasInLesson] = [reached, "", false];
      this.keep();
      this.changed();
      // If the lesson had been left already, Back is meant for whatever came before this page.
      if (!wasInLesson) history.back();
      return;
    }
    void this.store.write(left.key, core.read(core.call.session()));
    await this.open(
      isFramed ? left.key : undefined,
      reached !== undefined && reached.key !== left.key,
    );
    this.stored = this.revision = -1;
  }

  private writeAddress(pushes = false): void {
    const link = this.core.read(this.core.call.link());
    const address = link === this.link && !pushes ? location.href : addressOf(link);
    this.link = link;
    try {
      history[pushes ? "pushState" : "replaceState"](this.entry, "", address);
    } catch {
      // Some sandboxed frames may not change their address. The link can still be copied.
    }
  }

  private addLessonEntry(): void {
    try {
      history.replaceState({ ...this.entry, layer: "under" }, "");
    } catch {
      return;
    }
    this.entry = { ...this.entry, layer: "lesson" };
    this.writeAddress(true);
  }

  /**
   * Keeps all that is new, at once. While the page is being left its address must stay: Chromium
   * would reload the old one, without the entry's state.
   */
  private keep(inAddress = true): void {
    const { core } = this;
    clearTimeout(this.timer);
    this.timer = 0;
    if (this.isOpening || core.call.revision() === this.revision) return;
    if (core.call.revision() !== this.stored) {
      const session = core.read(core.call.session());
      this.stored = core.call.revision();
      void this.store.write(this.entry.key, session).then((isKept) => this.judge(isKept));
    }
    if (!inAddress) return;
    this.revision = this.stored;
    this.notBefore = performance.now() + PAUSE;
    this.writeAddress();
  }

  private judge(isKept: boolean): void {
    const { core } = this;
    this.isAtRisk = !isKept && (isFramed || !core.call.link_holds_all());
    if (!this.isAtRisk || this.hasWarned) return;
    this.hasWarned = true;
    core.say(
      "The browser does not let this page store your work, so a reload would lose it. Use Save.",
      NoteKind.Warning,
      true,
    );
    this.changed();
  }

  /** After each frame. While something `moves`, keeping it would make that stutter. */
  follow(moves: boolean): void {
    if (this.isOpening) return;
    const inLesson = this.core.call.in_lesson() !== 0;
    if (inLesson && !this.wasInLesson && this.entry.layer !== "lesson") this.addLessonEntry();
    this.wasInLesson = inLesson;
    if (moves || this.core.call.revision() === this.revision) {
      clearTimeout(this.timer);
      this.timer = 0;
    } else if (!this.timer) {
      this.timer = setTimeout(() => this.keep(), this.notBefore - performance.now());
    }
  }
}
