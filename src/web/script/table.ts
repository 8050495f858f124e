// Rows of cells as an HTML table: the coordinates of x, the claims, or keys in the help.
import { type Control, type Row, TABLES } from "./description";
import { keepChildren, make } from "./elements";
import { classesOf, type Host, named, type Widget } from "./widgets";

function fillCell(element: HTMLTableCellElement, cell: Control, host: Host): void {
  const [series = 0, zero = 0, end = 0] = cell.bar ?? [];
  Object.assign(element, {
    className: `${classesOf(cell)} series-${series}`,
    colSpan: cell.span,
    title: cell.tip,
  });
  element.style.setProperty("--from", `${Math.min(zero, end) * 100}%`);
  element.style.setProperty("--to", `${Math.max(zero, end) * 100}%`);
  const tag = cell.acts ? "button" : "span";
  if (element.firstElementChild?.localName !== tag) element.replaceChildren(make(tag));
  const inner = element.firstElementChild as HTMLElement;
  inner.onclick = cell.acts ? () => host.use(cell.name) : null;
  host.lettering.write(inner, cell.label);
}

/** Its first row and its first column are headings. */
export function table([head]: Row[], host: Host): Widget<Row[]> {
  const body = make("tbody");
  const element = make(
    "div",
    { className: `table ${TABLES[head?.table ?? 0]}`, tabIndex: 0 },
    make("table", {}, body),
  );
  element.setAttribute("role", "group");
  return {
    element,
    update(rows) {
      named(element, rows[0]?.controls[0]?.label ?? "");
      keepChildren(body, rows.length, () => make("tr")).forEach((line, index) => {
        const cells = rows[index]?.controls ?? [];
        const create = (column: number): HTMLTableCellElement =>
          index && column ? make("td") : make("th", { scope: index ? "row" : "col" });
        keepChildren(line, cells.length, create).forEach((cell, column) => {
          fillCell(cell, cells[column] as Control, host);
        });
      });
    },
  };
}
