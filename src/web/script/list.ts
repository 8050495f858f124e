// A list that scrolls, such as the table of vertices. It has the height of all its lines, but only
// those near the part in sight exist, each placed by its number. So 100,000 cost no more than 40.
import type { Row } from "./description";
import { keepChildren, make, setChildren } from "./elements";
import { field, type Host, type Maker, named, type Widget } from "./widgets";

/** Lines above the first in sight, which the arrow keys can reach at once. */
const LINES_ABOVE = 10;

/** Its texts are one button, which chooses the line. Its fields follow. */
function line(list: string, index: number, first: Row, host: Host): Widget<Row> {
  const inLine: Host = { ...host, use: (name, use) => host.use(name, { ...use, line: index }) };
  const isField = (kind: number): boolean => kind !== first.controls[0]?.kind;
  const fields = first.controls.filter(({ kind }) => isField(kind)).map((it) => field(it, inLine));
  const name = make("button", { onclick: () => host.use(list, { choice: index }) });
  // Tab goes from field to field; the keys [ and ] choose a vertex.
  if (fields.length > 0) name.tabIndex = -1;
  const element = make("div", { className: "row" }, name, ...fields.map((it) => it.element));
  element.style.setProperty("--line", `${index}`);
  return {
    element,
    update({ controls }) {
      const texts = controls.filter(({ kind }) => !isField(kind));
      host.lettering.write(name, texts.map(({ label }) => label).join("  "));
      fields.forEach((it, k) => {
        it.update(controls[texts.length + k] as Row["controls"][number]);
      });
    },
  };
}

const LINE_STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Enter: 1,
  PageUp: -8,
  PageDown: 8,
};

/** Those keys go to the same field in another line, as in a spreadsheet. */
function stepLines(event: KeyboardEvent): void {
  const { target } = event;
  const step = LINE_STEPS[event.key];
  if (!step || !(target instanceof HTMLInputElement)) return;
  const row = target.parentElement as HTMLElement;
  const rows = [...(row.parentElement?.children ?? [])];
  const next = rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(row) + step))];
  event.preventDefault();
  (next?.children[[...row.children].indexOf(target)] as HTMLElement | undefined)?.focus();
}

export const list: Maker = ({ name }, host) => {
  const headings = make("div", { className: "row headings" });
  const all = make("div", { onkeydown: stepLines });
  const view = named(make("div", { className: "lines" }, all), name);
  view.setAttribute("role", "group");
  let lines = new Map<string, Widget<Row>>();
  let count = 0;
  let followed = -1;
  const pitch = (): number => all.offsetHeight / Math.max(count, 1);
  view.onscroll = () => host.scrollTable(Math.floor(view.scrollTop / pitch()) - LINES_ABOVE);
  return {
    element: make("div", { className: "list" }, headings, view),
    update({ choices, current, lineCount = 0, firstLine = 0, rows = [] }) {
      const before = lines;
      lines = new Map();
      count = lineCount;
      all.style.setProperty("--lines", `${count}`);
      keepChildren(headings, choices.length, () => make("p")).forEach((heading, k) => {
        heading.textContent = choices[k]?.label ?? "";
      });
      rows.forEach((row, k) => {
        const key = `${firstLine + k}/${row.controls.length}`;
        const widget = before.get(key) ?? line(name, firstLine + k, row, host);
        widget.update(row);
        widget.element.firstElementChild?.classList.toggle("on", firstLine + k === current);
        lines.set(key, widget);
      });
      // A line that is being typed in outlasts being scrolled out of reach.
      for (const [key, widget] of before)
        if (
          widget.element.contains(document.activeElement) &&
          Number.parseInt(key, 10) < count &&
          key.endsWith(`/${rows[0]?.controls.length}`)
        )
          lines.set(key, widget);
      const inOrder = [...lines].sort(
        ([a], [b]) => Number.parseInt(a, 10) - Number.parseInt(b, 10),
      );
      setChildren(
        all,
        inOrder.map(([, { element }]) => element),
      );
      if (current === followed || current < 0) return;
      followed = current;
      // A new list has no size until it is in the page.
      queueMicrotask(() => {
        const top = current * pitch();
        view.scrollTop = Math.min(Math.max(view.scrollTop, top + pitch() - view.clientHeight), top);
      });
    },
  };
};
