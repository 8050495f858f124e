// Lays text out, as Pango does on the desktop. The core splits a text into runs of one style, such
// as a symbol or a subscript. Here each run gets a font and a width, and the text is broken into
// lines or cut short to fit.
import type { Core } from "./core";
import { Memo } from "./memo";

const SERIF = 'STIXGeneral, "STIX Two Text", "Times New Roman", "Noto Serif", serif';
const SANS = 'Inter, "Helvetica Neue", "Segoe UI", Roboto, sans-serif';

export enum Face {
  Serif,
  Sans,
  Strong,
}

/** `drop` is how far a subscript is lowered, as a share of the font size. */
type Run = [text: string, italic: number, symbolic: number, scale: number, drop: number];

export interface Style {
  face: Face;
  size: number;
  width: number;
  wraps: boolean;
  verbatim: boolean;
}

/** Some of a run, measured in its font. */
interface Piece {
  text: string;
  font: string;
  drop: number;
  width: number;
}

export interface Line {
  pieces: Piece[];
  width: number;
}

const widthOf = (pieces: Piece[]): number => pieces.reduce((sum, piece) => sum + piece.width, 0);

export class Lettering {
  private runs = new Memo<Run[]>();
  private layouts = new Memo<Line[]>();

  constructor(
    private core: Core,
    private ruler: CanvasRenderingContext2D,
  ) {}

  private runsOf(text: string, face: Face, verbatim: boolean): Run[] {
    const { core } = this;
    return this.runs.get(
      `${face} ${verbatim} ${text}`,
      () => JSON.parse(core.read(core.call.runs(core.write(text), face, verbatim))) as Run[],
    );
  }

  /** Sets an element's text, with its symbols as in the picture. It never passes through HTML. */
  write(element: HTMLElement, text: string): void {
    if (element.dataset.text === text) return;
    element.dataset.text = text;
    element.replaceChildren(
      ...this.runsOf(text, Face.Sans, false).map(([words, italic, symbolic, , drop]) => {
        if (!symbolic) return words;
        const symbol = document.createElement(drop ? "sub" : "span");
        symbol.className = italic ? "symbol italic" : "symbol";
        symbol.textContent = words;
        return symbol;
      }),
    );
  }

  private piece(text: string, font: string, drop: number): Piece {
    this.ruler.font = font;
    return { text, font, drop, width: this.ruler.measureText(text).width };
  }

  private split(pieces: Piece[], pattern: RegExp): Piece[] {
    return pieces.flatMap(({ text, font, drop }) =>
      (text.match(pattern) ?? []).map((part) => this.piece(part, font, drop)),
    );
  }

  private shortened(pieces: Piece[], width: number): Piece[] {
    const first = pieces[0];
    if (!first) return pieces;
    const dots = this.piece("…", first.font, 0);
    const characters = this.split(pieces, /./gu);
    while (characters.length > 0 && widthOf(characters) + dots.width > width) characters.pop();
    return [...characters, dots];
  }

  /** Each line takes words while they fit. A word wider than a line is broken between characters. */
  private wrapped(pieces: Piece[], width: number): Piece[][] {
    const lines: Piece[][] = [];
    let line: Piece[] = [];
    let word: Piece[] = [];
    const place = (part: Piece[]): void => {
      if (line.length > 0 && widthOf(line) + widthOf(part) > width) {
        if (line[line.length - 1]?.text === " ") line.pop();
        lines.push(line);
        line = [];
      }
      line.push(...part);
    };
    const placeWord = (): void => {
      if (widthOf(word) <= width) place(word);
      else for (const character of this.split(word, /./gu)) place([character]);
      word = [];
    };
    for (const piece of this.split(pieces, / |[^ ]+/g)) {
      if (piece.text === " ") placeWord();
      (piece.text === " " ? line : word).push(piece);
    }
    placeWord();
    return [...lines, line];
  }

  layOut(text: string, { face, size, width, wraps, verbatim }: Style): Line[] {
    return this.layouts.get(`${face} ${size} ${width} ${wraps} ${verbatim} ${text}`, () => {
      const pieces = this.runsOf(text, face, verbatim).map(
        ([words, italic, symbolic, scale, drop]) => {
          const weight = face === Face.Strong && !symbolic ? 600 : 400;
          const family = face === Face.Serif || symbolic ? SERIF : SANS;
          return this.piece(
            words,
            `${italic ? "italic " : ""}${weight} ${size * scale}px ${family}`,
            drop * size,
          );
        },
      );
      const fits = width === 0 || widthOf(pieces) <= width;
      const lines = fits
        ? [pieces]
        : wraps
          ? this.wrapped(pieces, width)
          : [this.shortened(pieces, width)];
      return lines.map((line) => ({ pieces: line, width: widthOf(line) }));
    });
  }
}
