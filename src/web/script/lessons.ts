// The lasting storage of module/lessons.c, and a copy of the page for a lesson that was made here.
import { type Core, NoteKind, type Pointer } from "./core";

const PREFIX = "sphbary ";
const LESSON = `${PREFIX}lesson `;
const MOST_OFFERED = 8;

/** The page as its file has it. This script is its last part, and has changed nothing yet. */
const PRISTINE = document.documentElement.cloneNode(true) as HTMLElement;

export function storageCalls(core: Core): WebAssembly.ModuleImports {
  let hasWarned = false;
  return {
    date: () => Date.now(),
    keep(key: Pointer, text: Pointer): void {
      try {
        localStorage.setItem(PREFIX + core.read(key), core.read(text));
      } catch {
        const warning = "The browser does not store this, so save it before you close the tab.";
        if (!hasWarned) queueMicrotask(() => core.say(warning, NoteKind.Warning, true));
        hasWarned = true;
      }
    },
    recall(key: Pointer): Pointer {
      try {
        const text = localStorage.getItem(PREFIX + core.read(key));
        return text === null ? 0 : core.write(text);
      } catch {
        return 0;
      }
    },
  };
}

/** Their keys are the times at which they were begun. */
export function offerStoredLessons(core: Core): void {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(LESSON));
    for (const key of keys.sort().slice(-MOST_OFFERED))
      core.call.offer_lesson(
        core.write(key.slice(LESSON.length)),
        core.write(localStorage.getItem(key) ?? ""),
      );
  } catch {
    // There is no storage, and so nothing to offer.
  }
}

/** Its script and style are this page's, so their hashes in its policy still hold. */
export function pageWith(lesson: string, still: string, description: string): string {
  const page = PRISTINE.cloneNode(true) as HTMLElement;
  const find = (selector: string): Element => page.querySelector(selector) as Element;
  const own = JSON.parse(lesson) as { title?: string };
  const data = { ...JSON.parse(find("#data").textContent ?? ""), start: "own", lesson: own };
  // With every "<" escaped, no text can end the element that holds it.
  find("#data").textContent = JSON.stringify(data).replace(/</g, "\\u003c");
  for (const heading of ["title", "h1"])
    find(heading).textContent = own.title ? `${own.title} - sphbary` : "sphbary";
  Object.assign(find("#still img"), { src: still, alt: description });
  return `<!doctype html>\n${page.outerHTML}\n`;
}
