// Keeps the page's controls as the module describes them, and touches only those that changed.
import { make, part, setChildren } from "./elements";
import { type Desk, type Item, MAKERS, type Widget } from "./widgets";

const SECTIONS = ["lesson", "toolbar", "scene", "polygon", "more", "dialog"];

interface Row {
  head: Item;
  items: Item[];
}

interface Shown extends Widget {
  json?: string;
}

/** The module's list is flat: a row's items follow it, and so do a table's lines and cells. */
function rowsOf(items: Item[]): Row[] {
  const rows: Row[] = [];
  let lines: Item[][] = [];
  for (const item of items) {
    if (item.kind === "table") lines = item.lines = [];
    if (item.kind === "row") rows.push({ head: item, items: [] });
    else if (item.kind === "line") lines.push([]);
    else if (item.kind === "cell") lines[lines.length - 1]?.push(item);
    else rows[rows.length - 1]?.items.push(item);
  }
  return rows;
}

export class Controls {
  private shown = new Map<string, Shown>();
  private turn = 0;
  private dialog = part<HTMLDialogElement>("sheet");

  constructor(private desk: Desk) {
    this.dialog.onclose = () => desk.work("close");
    const closeOthers = (event: Event): void => {
      for (const open of document.querySelectorAll<HTMLDetailsElement>(".actions[open]")) {
        open.open = open.contains(event.target as Node);
      }
    };
    document.addEventListener("pointerdown", closeOthers);
    document.addEventListener("focusin", closeOthers);
    addEventListener("resize", () => this.keepRoom());
  }

  /** A step's words hold numbers that change. With a line to spare, what follows them stays put. */
  keepRoom(): void {
    const words = part("lesson").querySelector<HTMLElement>(".row.words");
    if (!words) return;
    words.style.minHeight = "";
    words.style.minHeight = `calc(${words.offsetHeight}px + var(--spare))`;
  }

  /** A new step is read from its top, and the controls that it speaks of come right after it. */
  follow(turn: number): void {
    if (turn === this.turn) return;
    if (!turn !== !this.turn) part("toolbar")[turn ? "before" : "after"](part("scene"));
    this.turn = turn;
    this.keepRoom();
    part("panel").scrollTop = 0;
  }

  /** With `afresh`, even controls whose items are as before are set, since a user has changed one. */
  update(items: Item[], afresh: boolean): void {
    const before = this.shown;
    const focused = document.activeElement;
    this.shown = new Map();
    const show = (key: string, item: Item, create: () => Widget | undefined): HTMLElement => {
      const widget = (before.get(key) ?? create()) as Shown;
      const json = JSON.stringify(item);
      if (afresh || widget.json !== json) widget.update(item);
      this.shown.set(key, Object.assign(widget, { json }));
      return widget.element;
    };
    const showRow = ({ head, items: members }: Row): HTMLElement => {
      const key = `${head.section}/${head.name}`;
      const row = show(key, head, () => ({
        element: make("div", { className: `row ${head.name}` }),
        update() {},
      }));
      const all = head.label ? [{ ...head, kind: "text", look: "label" }, ...members] : members;
      setChildren(
        row,
        all.map((item) =>
          show(`${key}/${item.kind}/${item.name}`, item, () =>
            MAKERS[item.kind]?.(item, this.desk),
          ),
        ),
      );
      return row;
    };
    const rows = rowsOf(items);
    for (const section of SECTIONS) {
      setChildren(part(section), rows.filter((row) => row.head.section === section).map(showRow));
    }
    const hasDialog = part("dialog").children.length > 0;
    if (hasDialog && !this.dialog.open) this.dialog.showModal();
    if (!hasDialog && this.dialog.open) this.dialog.close();
    if (focused?.isConnected === false && document.activeElement === document.body)
      part("figure").focus({ preventScroll: true });
  }
}
