// The controls as core/controls/controls.h describes them, and as module/report.c writes them.

/** These name the values of the enums there, in order. */
export const KINDS = [
  "button",
  "check",
  "segments",
  "menu",
  "field",
  "slider",
  "text",
  "list",
] as const;
export const AREAS = ["settings", "footer", "maker", "presenter", "banner", "dialog", "export"];
export const TABLES = ["", "numbers", "verdicts", "keys"];
export const TONES =
  "plain main quiet tab group note strong title passage invitation warning fault negative good success departure".split(
    " ",
  );

export interface Control {
  kind: number;
  name: string;
  label: string;
  tip: string;
  text: string;
  hint: string;
  tone: number;
  icon: number;
  choices: { label: string; tip: string }[];
  current: number;
  span: number;
  isOn: number;
  isDisabled: number;
  isCompact: number;
  isLive: number;
  isProse: number;
  isNumber: number;
  isVerbatim: number;
  lines: number;
  /** Whether a cell has an action. */
  acts: number;
  slider?: [value: number, least: number, most: number, step: number];
  bar?: [series: number, zero: number, end: number];
  /** A list has so many lines, and `rows` are those from `firstLine` on. */
  lineCount?: number;
  firstLine?: number;
  rows?: Row[];
}

export interface Row {
  area: number;
  group: string;
  label: string;
  table: number;
  isHeading: number;
  controls: Control[];
}

/** What was done to a control. While one `adjusts`, its changes are one step to undo. */
export interface Use {
  line?: number;
  choice?: number;
  typed?: string;
  adjusts?: boolean;
}
