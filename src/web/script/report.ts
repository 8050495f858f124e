// The words around the picture, as module/report.c gives them.
import type { NoteKind } from "./core";
import type { Row } from "./description";
import { keepChildren, make, part } from "./elements";
import type { Lettering } from "./lettering";

export interface Report {
  name: string;
  title: string;
  description: string;
  status: string;
  hint: string;
  message: string;
  messageKind: NoteKind;
  captioned: number;
  notes: [NoteKind, string][];
  onHandle: number;
  presents: number;
  dark: number;
  moves: number;
  /** The share of the picture's height that a warning must leave clear. */
  foot: number;
  /** Changes with the lesson's step; 0 outside a lesson. */
  turn: number;
  makes: number;
  exports: number;
  exportProblem: string;
  rows: Row[];
}

export const NOTE_CLASSES = ["", "warning", "fault"];

let fitted = "";

/**
 * The caption has room for two lines, so that the picture keeps its size. A longer one gets smaller
 * type. If that is not enough it takes more room, but never during a drag.
 */
function fitCaption({ notes, captioned, moves, presents }: Report): void {
  const caption = part("caption");
  const state = JSON.stringify([notes, captioned, moves, presents, innerWidth, innerHeight]);
  if (state === fitted) return;
  fitted = state;
  if (!moves) caption.style.minHeight = "";
  const overflows = (): boolean => caption.scrollHeight > caption.clientHeight + 1;
  for (const share of [1, 0.88, 0.76]) {
    caption.style.setProperty("--share", `${share}`);
    if (!overflows()) return;
  }
  if (!moves) caption.style.minHeight = `min(${caption.scrollHeight + 2}px, 30vh)`;
}

export function showReport(report: Report, lettering: Lettering): void {
  const title = report.title ? `${report.title} - sphbary` : "sphbary";
  if (document.title !== title) document.title = title;
  const { classList } = document.body;
  classList.toggle("presents", report.presents !== 0);
  classList.toggle("teaches", report.turn !== 0);
  classList.toggle("makes", report.makes !== 0);
  classList.toggle("dark", report.dark !== 0);
  classList.toggle("captioned", report.captioned !== 0);
  part("figure").classList.toggle("on-handle", report.onHandle !== 0);
  part("figure").setAttribute("aria-label", report.description);
  // A screen reader waits for the end of a drag, and then reads what changed.
  for (const id of ["caption", "settings"])
    part(id).setAttribute("aria-busy", String(report.moves !== 0));
  part("caption").style.setProperty("--foot", `${report.foot * 100}%`);
  keepChildren(part("caption"), report.notes.length, () => make("span")).forEach((note, index) => {
    const [kind, text] = report.notes[index] ?? [0, ""];
    note.className = NOTE_CLASSES[kind] ?? "";
    lettering.write(note, `${text} `);
  });
  fitCaption(report);
  lettering.write(part("status"), report.status);
  lettering.write(part("hint"), report.hint);
  part("message").className = report.message ? `shown ${NOTE_CLASSES[report.messageKind]}` : "";
  if (part("words").textContent !== report.message) part("words").textContent = report.message;
}
