// Keeps the page's controls as the core describes them. An element stays for as long as its
// control does, and is touched only when that changes, so it keeps the focus and what is typed in it.
import { AREAS, type Control, KINDS, type Row } from "./description";
import { confirmTyping, make, part, setChildren } from "./elements";
import { list } from "./list";
import { table } from "./table";
import {
  button,
  check,
  field,
  type Host,
  menu,
  segments,
  slider,
  text,
  type Widget,
} from "./widgets";

const MAKERS = { button, check, segments, menu, field, slider, text, list };

/** Splits the rows wherever `starts` says that a new run does. */
function runsOf(rows: Row[], starts: (row: Row, before: Row) => boolean): [Row, ...Row[]][] {
  const runs: [Row, ...Row[]][] = [];
  rows.forEach((row, index) => {
    if (index === 0 || starts(row, rows[index - 1] as Row)) runs.push([row]);
    else runs[runs.length - 1]?.push(row);
  });
  return runs;
}

interface Shown {
  widget: Widget<never>;
  json: string;
}

export class Controls {
  private shown = new Map<string, Shown>();
  private before = new Map<string, Shown>();
  private afresh = false;
  private dialog = part<HTMLDialogElement>("sheet");

  constructor(private host: Host) {
    this.dialog.onclose = () => host.use("close");
    const closeOtherMenus = (event: Event): void => {
      for (const open of document.querySelectorAll<HTMLDetailsElement>(".menu[open]"))
        open.open = open.contains(event.target as Node);
    };
    document.addEventListener("focusin", closeOtherMenus);
    document.addEventListener(
      "pointerdown",
      (event) => {
        closeOtherMenus(event);
        // What was typed is confirmed before the press can change anything.
        if (document.activeElement !== event.target) confirmTyping();
      },
      { capture: true },
    );
  }

  private show<Description>(
    key: string,
    description: Description,
    create: () => Widget<Description>,
  ): HTMLElement {
    const old = this.before.get(key);
    const widget = (old?.widget as Widget<Description> | undefined) ?? create();
    const json = JSON.stringify(description);
    if (this.afresh || old?.json !== json) widget.update(description);
    this.shown.set(key, { widget, json });
    return widget.element;
  }

  private box(key: string, className: string, children: HTMLElement[]): HTMLElement {
    const element = this.show(key, 0, () => ({ element: make("div", { className }), update() {} }));
    setChildren(element, children);
    return element;
  }

  private showRow(row: Row, group: string, index: number): HTMLElement {
    const name = row.label || row.controls.find((control) => control.name)?.name || `${index}`;
    const key = `${group}/${name}`;
    const showControl = (control: Control, place: number): HTMLElement =>
      this.show(
        `${key}/${control.kind}/${control.name || `${place}/${control.tone}`}`,
        control,
        () => MAKERS[KINDS[control.kind] ?? "text"](control, this.host),
      );
    const children = row.controls.map(showControl);
    if (row.label) {
      const create = (): Widget<string> => {
        const element = make("p", { className: "label" });
        return { element, update: (label) => this.host.lettering.write(element, label) };
      };
      children.unshift(this.show(`${key}/label`, row.label, create));
    }
    return this.box(key, `row ${name.toLowerCase().replace(/ /g, "-")}`, children);
  }

  private showGroup(rows: [Row, ...Row[]]): HTMLElement {
    const [{ area, group }] = rows;
    const key = `${area}/${group}`;
    const parts = runsOf(rows, (row) => !row.table || row.isHeading !== 0).map((run, index) =>
      run[0].table
        ? this.show<Row[]>(`${key}/table ${run[0].table}/${index}`, run, () =>
            table(run, this.host),
          )
        : this.showRow(run[0], key, index),
    );
    const element = this.box(key, `rows ${group}`, parts);
    if (group === "lesson") element.setAttribute("aria-live", "polite");
    return element;
  }

  /** With `afresh`, even controls that are described as before are set, since a user has changed one. */
  update(rows: Row[], afresh: boolean): void {
    const focused = document.activeElement;
    [this.before, this.shown, this.afresh] = [this.shown, new Map(), afresh];
    AREAS.forEach((name, area) => {
      const groups = runsOf(
        rows.filter((row) => row.area === area),
        (row, before) => row.group !== before.group,
      );
      setChildren(
        part(name),
        groups.map((group) => this.showGroup(group)),
      );
    });
    const hasDialog = part("dialog").children.length > 0;
    if (hasDialog && !this.dialog.open) {
      this.dialog.showModal();
      // Its close button stays, while the others may go.
      this.dialog.querySelector<HTMLElement>("button.quiet")?.focus();
    }
    if (!hasDialog && this.dialog.open) this.dialog.close();
    if (focused?.isConnected === false && document.activeElement === document.body)
      part("figure").focus({ preventScroll: true });
  }
}
