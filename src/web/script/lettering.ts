// Sets text in the page's elements. The core splits a text into runs of one style, such as a symbol
// or a subscript, so that it looks as it does in the picture.
import type { Core } from "./core";
import { make } from "./elements";
import { Memo } from "./memo";

/** `drop` is how far a subscript is lowered, as a share of the font size. */
type Run = [
  text: string,
  italic: number,
  symbolic: number,
  scale: number,
  drop: number,
  bold: number,
];

function nodeOf([words, italic, symbolic, scale, drop, bold]: Run): Node | string {
  if (!symbolic) return words;
  const symbol = make("span", { className: italic ? "symbol italic" : "symbol" }, words);
  symbol.style.setProperty("--scale", `${scale}`);
  symbol.style.setProperty("--rise", `${-drop / scale}em`);
  if (bold) symbol.style.fontWeight = "700";
  return symbol;
}

export class Lettering {
  private runs = new Memo<Run[]>();

  constructor(private core: Core) {}

  private runsOf(text: string): Run[] {
    const { core } = this;
    return this.runs.get(
      text,
      () => JSON.parse(core.read(core.call.runs(core.write(text)))) as Run[],
    );
  }

  /** It never passes through HTML. What is `verbatim` gets no symbols. */
  write(element: HTMLElement, text: string, verbatim = false): void {
    if (element.dataset.text === text) return;
    element.dataset.text = text;
    const runs: Run[] = verbatim ? [[text, 0, 0, 1, 0, 0]] : this.runsOf(text);
    element.replaceChildren(...runs.map(nodeOf));
  }
}
