// An HTML control for each kind of item that module/form.c describes.
import { keepChildren, make } from "./elements";
import type { Lettering } from "./lettering";

export interface Item {
  kind: string;
  name: string;
  section: string;
  label: string;
  tip: string;
  look: string;
  on: number;
  current: number;
  choices: [label: string, tip: string][];
  range: [least: number, most: number, step: number];
  bar: number;
  span: number;
  /** A table's. */
  lines: Item[][];
}

export interface Desk {
  lettering: Lettering;
  work(name: string, choice?: number, typed?: string, adjusts?: boolean): void;
}

export interface Widget {
  element: HTMLElement;
  update(item: Item): void;
}

type Maker = (first: Item, desk: Desk) => Widget;

function named<Kind extends HTMLElement>(element: Kind, name: string): Kind {
  element.setAttribute("aria-label", name);
  return element;
}

const button: Maker = ({ name }, desk) => {
  const element = make("button", { onclick: () => desk.work(name) });
  return {
    element,
    update(item) {
      desk.lettering.write(element, item.label);
      Object.assign(element, { className: item.look, title: item.tip });
      // It is never disabled outright, which would take the focus away.
      element.setAttribute("aria-disabled", String(!item.on));
      if (item.look === "sign") named(element, item.tip);
    },
  };
};

const check: Maker = ({ name, label }, desk) => {
  const box = make("input", { type: "checkbox", onchange: () => desk.work(name) });
  return {
    element: make("label", { className: "check" }, box, label),
    update(item) {
      box.checked = item.on !== 0;
    },
  };
};

function fillButtons(
  parent: HTMLElement,
  item: Item,
  desk: Desk,
  chosen?: () => void,
): HTMLButtonElement[] {
  const buttons = keepChildren(parent, item.choices.length, (index) =>
    make("button", {
      onclick() {
        chosen?.();
        desk.work(item.name, index);
      },
    }),
  );
  item.choices.forEach(([label, tip], index) => {
    desk.lettering.write(Object.assign(buttons[index] as HTMLElement, { title: tip }), label);
  });
  return buttons;
}

const segments: Maker = ({ name }, desk) => {
  const element = named(make("div", { className: "segments" }), name);
  element.setAttribute("role", "group");
  return {
    element,
    update(item) {
      fillButtons(element, item, desk).forEach((choice, index) => {
        choice.setAttribute("aria-pressed", String(index === item.current));
      });
    },
  };
};

const menu: Maker = ({ name }, desk) => {
  const element: HTMLSelectElement = named(
    make("select", { onchange: () => desk.work(name, element.selectedIndex) }),
    name,
  );
  return {
    element,
    update(item) {
      keepChildren(element, item.choices.length, () => make("option")).forEach((option, index) => {
        option.text = item.choices[index]?.[0] ?? "";
      });
      element.selectedIndex = item.current;
    },
  };
};

const actions: Maker = ({ name }, desk) => {
  const summary = make("summary", {}, name);
  const list = make("div");
  const element = make("details", { className: "actions" }, summary, list);
  const close = (): void => {
    element.open = false;
    summary.focus();
  };
  element.onkeydown = (event) => {
    if (event.key !== "Escape" || !element.open) return;
    event.stopPropagation();
    close();
  };
  element.ontoggle = () => {
    if (element.open) list.scrollIntoView({ block: "nearest" });
  };
  return {
    element,
    update(item) {
      summary.className = item.look;
      fillButtons(list, item, desk, close);
    },
  };
};

const field: Maker = ({ name, on: live }, desk) => {
  const element = named(
    make("input", {
      type: "text",
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
      maxLength: 1000,
    }),
    name,
  );
  let typing = false;
  let latest = "";
  element.oninput = () => {
    typing = true;
    if (live) desk.work(name, -1, element.value, true);
  };
  element.onchange = () => {
    const typed = element.value;
    typing = false;
    element.value = latest; // it stays so if the text is refused
    desk.work(name, -1, typed);
  };
  element.onblur = () => {
    if (typing) element.dispatchEvent(new Event("change"));
  };
  return {
    element,
    update(item) {
      latest = item.label;
      element.title = item.tip;
      if (!typing) element.value = latest;
    },
  };
};

const slider: Maker = ({ name, range: [least, most, step] }, desk) => {
  const element = named(
    make("input", { type: "range", min: `${least}`, max: `${most}`, step: `${step}` }),
    name,
  );
  element.oninput = () => desk.work(name, -1, element.value, true);
  element.onchange = () => desk.work(name, -1, element.value);
  return {
    element,
    update(item) {
      element.value = `${item.current}`;
    },
  };
};

const text: Maker = ({ look }, desk) => {
  const element = make(look === "heading" ? "h2" : "p", { className: look });
  return { element, update: (item) => desk.lettering.write(element, item.label) };
};

function fillCell(cell: HTMLTableCellElement, item: Item, desk: Desk): void {
  Object.assign(cell, { className: item.look, colSpan: item.span });
  cell.style.setProperty("--bar", `${Math.abs(item.bar) * 100}%`);
  const tag = item.name ? "button" : "span";
  if (cell.firstElementChild?.localName !== tag) cell.replaceChildren(make(tag));
  const inner = cell.firstElementChild as HTMLElement;
  inner.onclick = item.name ? () => desk.work(item.name) : null;
  desk.lettering.write(inner, item.label);
}

const table: Maker = ({ name }, desk) => {
  const body = make("tbody");
  const element = named(
    make("div", { className: "table", tabIndex: 0 }, make("table", {}, body)),
    name,
  );
  element.setAttribute("role", "group");
  return {
    element,
    update({ lines }) {
      keepChildren(body, lines.length, () => make("tr")).forEach((row, line) => {
        const items = lines[line] ?? [];
        const create = (column: number): HTMLTableCellElement =>
          line && column ? make("td") : make("th", { scope: line ? "row" : "col" });
        keepChildren(row, items.length, create).forEach((cell, column) => {
          fillCell(cell, items[column] as Item, desk);
        });
      });
    },
  };
};

export const MAKERS: Record<string, Maker> = {
  button,
  check,
  segments,
  menu,
  actions,
  field,
  slider,
  text,
  table,
};
