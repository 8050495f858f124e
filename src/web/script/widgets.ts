// The HTML for each kind of control, but for lists (list.ts) and tables (table.ts).
import { type Control, TONES, type Use } from "./description";
import { keepChildren, make } from "./elements";
import type { Lettering } from "./lettering";

/** What a widget needs from the page. */
export interface Host {
  lettering: Lettering;
  use(name: string, use?: Use): void;
  /** Known at once after `use`, while descriptions come with the next frame. */
  isRefused(field: string): boolean;
  scrollTable(firstLine: number): void;
}

export interface Widget<Description = Control> {
  element: HTMLElement;
  update(description: Description): void;
}

export type Maker = (first: Control, host: Host) => Widget;

/** Paths in a box of 16 by 16, in the order of the enum Icon. */
const ICONS = [
  "",
  "M6 3 3 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7",
  "m10 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3",
  "m4 10 4-4 4 4",
  "m4 6 4 4 4-4",
  "m10 4-4 4 4 4",
  "m6 4 4 4-4 4",
  "m4 4 8 8m0-8-8 8",
  "M3 8h10M8 3v10",
  "M3 8h10",
  "m3 8 4 4 6-8",
  "M2 4h5l1 2h6v7H2z",
];

function iconOf(icon: number): SVGElement {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg
    .appendChild(document.createElementNS(svg.namespaceURI, "path"))
    .setAttribute("d", ICONS[icon] ?? "");
  return svg;
}

export function named<Kind extends HTMLElement>(element: Kind, name: string): Kind {
  element.setAttribute("aria-label", name);
  return element;
}

export const classesOf = (control: Control): string =>
  `${TONES[control.tone]}${control.isCompact ? " compact" : ""}${control.isOn ? " on" : ""}`;

export const button: Maker = ({ name, icon }, host) => {
  const element = make("button", { onclick: () => host.use(name) });
  if (icon) element.append(iconOf(icon));
  return {
    element,
    update(control) {
      if (!icon) host.lettering.write(element, control.label);
      if (control.label.length <= 1) named(element, control.tip);
      Object.assign(element, { className: classesOf(control), title: control.tip });
      // It is never disabled outright, which would take the focus away.
      element.setAttribute("aria-disabled", String(control.isDisabled !== 0));
      const state = TONES[control.tone] === "group" ? "aria-expanded" : "aria-current";
      element.setAttribute(state, String(control.isOn !== 0));
    },
  };
};

export const check: Maker = ({ name, label, tip }, host) => {
  const box = make("input", { type: "checkbox", onchange: () => host.use(name) });
  box.onkeydown = ({ key, repeat }) => {
    if (key === "Enter" && !repeat) box.click();
  };
  const words = make("span");
  host.lettering.write(words, label);
  return {
    element: make("label", { className: "check", title: tip }, box, words),
    update(control) {
      box.checked = control.isOn !== 0;
    },
  };
};

/** Keeps a button for each choice in the parent. */
function fillChoices(parent: HTMLElement, control: Control, host: Host, chosen?: () => void): void {
  const create = (choice: number): HTMLButtonElement =>
    make("button", {
      onclick() {
        chosen?.();
        host.use(control.name, { choice });
      },
    });
  keepChildren(parent, control.choices.length, create).forEach((element, index) => {
    element.title = control.choices[index]?.tip ?? "";
    element.setAttribute("aria-pressed", String(index === control.current));
    host.lettering.write(element, control.choices[index]?.label ?? "");
  });
}

export const segments: Maker = ({ name }, host) => {
  const element = named(make("div", { className: "segments" }), name);
  element.setAttribute("role", "group");
  return { element, update: (control) => fillChoices(element, control, host) };
};

export const menu: Maker = ({ name }, host) => {
  const words = make("span");
  const summary = make("summary", {}, words);
  const list = make("div");
  const element = make("details", {}, summary, list);
  const close = (): void => {
    element.open = false;
    summary.focus();
  };
  element.onkeydown = (event) => {
    const items = [...list.children] as HTMLElement[];
    const now = items.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: now + 1, ArrowUp: Math.max(now, 0) - 1, Home: 0, End: -1 }[event.key];
    if (!element.open || (next === undefined && event.key !== "Escape")) return;
    event.stopPropagation();
    event.preventDefault();
    if (next === undefined) close();
    else items[(next + items.length) % items.length]?.focus();
  };
  element.ontoggle = () => {
    if (element.open) list.scrollIntoView({ block: "nearest" });
  };
  return {
    element,
    update(control) {
      const { label } = control;
      element.className = `menu ${classesOf(control)}`;
      element.inert = control.isDisabled !== 0;
      host.lettering.write(words, label, control.isVerbatim !== 0);
      named(summary, label && label !== name ? `${name}: ${label}` : name);
      fillChoices(list, control, host, close);
    },
  };
};

/** With Ctrl, these keys run a command, which takes what was typed first. */
const ENDS_TYPING = /^(o|s|e|enter)$/;

/** The key events that a field has used. */
export const fieldKeys = new WeakSet<Event>();

/** For a lesson's words. Each keystroke is used, Esc keeps them, and a line's end is a space. */
const prose: Maker = ({ name, lines }, host) => {
  const element = named(make("textarea", { name, rows: Math.max(lines, 1) }), name);
  let isTypedIn = false;
  const use = (adjusts: boolean): void => {
    host.use(name, { typed: element.value.replace(/[\t\r\n]/g, " "), adjusts });
    isTypedIn = adjusts;
  };
  element.oninput = () => use(true);
  element.onblur = () => isTypedIn && use(false);
  element.onkeydown = (event) => {
    const shortcut = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (ENDS_TYPING.test(shortcut) || event.key === "Escape") element.blur();
    if (!ENDS_TYPING.test(shortcut)) fieldKeys.add(event);
  };
  return {
    element,
    update({ text, hint }) {
      element.placeholder = hint;
      if (element.value === text) return;
      // What was just typed has been changed or refused. The caret stays beside it.
      const caret = element.selectionStart + text.length - element.value.length;
      element.value = text;
      if (isTypedIn) element.setSelectionRange(caret, caret);
    },
  };
};

/** At rest it shows its label, and in focus its exact text. Leaving it confirms; Esc cancels. */
export const field: Maker = (first, host) => {
  if (first.isProse) return prose(first, host);
  const { name, isLive } = first;
  const element = named(
    make("input", {
      type: "text",
      name,
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
      maxLength: 1000,
      className: first.isNumber ? "number" : "",
    }),
    name,
  );
  let latest = first;
  /** The text as it was before typing began; undefined while nothing has been typed. */
  let before: string | undefined;
  const rest = (): void => {
    const text = document.activeElement === element ? latest.text : latest.label;
    if (element.value === text) return;
    element.value = text;
    if (document.activeElement === element) element.select();
  };
  const finish = (typed: string | undefined): void => {
    const wasTyped = before !== undefined;
    before = undefined;
    if (wasTyped && typed !== undefined) host.use(name, { typed });
    else rest();
  };
  element.onfocus = () => {
    if (before !== undefined) return;
    rest();
    element.select();
  };
  element.oninput = () => {
    before ??= latest.text;
    if (isLive) host.use(name, { typed: element.value, adjusts: true });
  };
  element.onblur = () => finish(element.value);
  element.onkeydown = (event) => {
    const { key } = event;
    const shortcut = event.ctrlKey || event.metaKey ? key.toLowerCase() : "";
    // With nothing typed, undo and redo are the scene's. All other keys are the field's own.
    if (ENDS_TYPING.test(shortcut)) finish(element.value);
    else if (before !== undefined || !/^[zy]$/.test(shortcut)) fieldKeys.add(event);
    if (key === "Enter") {
      finish(element.value);
      // A refused text keeps its caret, to be mended, and a table does not go on to its next line.
      if (host.isRefused(name)) event.stopPropagation();
      else element.select();
    }
    if (key !== "Escape") return;
    finish(isLive ? before : undefined);
    element.blur();
  };
  return {
    element,
    update(control) {
      latest = control;
      Object.assign(element, { title: control.tip, placeholder: control.hint });
      element.setAttribute("aria-invalid", String(TONES[control.tone] === "fault"));
      if (before === undefined) rest();
    },
  };
};

export const slider: Maker = ({ name, slider: [, least, most, step] = [0, 0, 1, 1] }, host) => {
  const input = named(
    make("input", { type: "range", min: `${least}`, max: `${most}`, step: `${step}` }),
    name,
  );
  const words = make("span");
  input.oninput = () => host.use(name, { typed: input.value, adjusts: true });
  input.onchange = () => host.use(name, { typed: input.value });
  return {
    element: make("div", { className: "slider" }, words, input),
    update(control) {
      host.lettering.write(words, control.label);
      Object.assign(input, { value: `${control.slider?.[0]}`, title: control.tip });
    },
  };
};

/** Its `text` lies unseen in the same place, and so keeps room. */
export const text: Maker = ({ tone }, host) => {
  const words = make("span");
  const element = make(TONES[tone] === "title" ? "h2" : "p", {}, words);
  return {
    element,
    update(control) {
      element.className = classesOf(control);
      element.dataset.room = control.text;
      element.style.minHeight = control.lines ? `${control.lines * 1.36}em` : "";
      host.lettering.write(words, control.label);
    },
  };
};
