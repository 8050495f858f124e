// The drawing calls of module/host.h, on the browser's 2D canvas. WebAssembly passes only numbers,
// so a text is a pointer, a truth value is 0 or 1, and a colour is 0xRRGGBBAA.
import type { Core, Pointer } from "./core";
import { make } from "./elements";
import { Memo } from "./memo";

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("there is no 2D canvas");
  return context;
}

const css = (colour: number): string => `#${(colour >>> 0).toString(16).padStart(8, "0")}`;

/** `layers` are in the order of host.h's Layer. `rings` outline the word that is deformed. */
export function canvasCalls(
  core: Core,
  layers: HTMLCanvasElement[],
  rings: number[][],
): WebAssembly.ModuleImports {
  const outline = rings.filter((ring) => ring.length > 2).flatMap((ring) => [...ring, NaN]);
  let context: CanvasRenderingContext2D;
  let gradient: CanvasGradient;
  const ruler = contextOf(make("canvas"));
  const widths = new Memo<number>();
  const style = getComputedStyle(document.documentElement);
  const families = [style.fontFamily, style.getPropertyValue("--serif")];

  /** `font` has the bits of host.h: serif, italic and bold. */
  const fontOf = (font: number, size: number): string =>
    `${font & 2 ? "italic " : ""}${font & 4 ? 600 : 400} ${size}px ${families[font & 1]}`;

  function setPen(colour: number, width: number, roundJoins: boolean, dashes: number[]): void {
    context.strokeStyle = css(colour);
    context.lineWidth = width;
    context.lineJoin = roundJoins ? "round" : "bevel";
    context.setLineDash(dashes);
  }

  return {
    begin_layer(layer: number, width: number, height: number, scale: number): void {
      const canvas = layers[layer] as HTMLCanvasElement;
      if (canvas.width !== width || canvas.height !== height)
        Object.assign(canvas, { width, height });
      context = contextOf(canvas);
      context.resetTransform();
      context.clearRect(0, 0, width, height);
      context.scale(scale, scale);
    },
    begin_path: () => context.beginPath(),
    move: (x: number, y: number) => context.moveTo(x, y),
    line: (x: number, y: number) => context.lineTo(x, y),
    box: (x: number, y: number, width: number, height: number) => context.rect(x, y, width, height),
    close: () => context.closePath(),
    arc(x: number, y: number, radius: number, from: number, to: number, joined: number): void {
      if (!joined) context.moveTo(x + radius * Math.cos(from), y + radius * Math.sin(from));
      context.arc(x, y, Math.max(0, radius), from, to);
    },
    fill(colour: number, evenOdd: number): void {
      context.fillStyle = css(colour);
      context.fill(evenOdd ? "evenodd" : "nonzero");
    },
    begin_gradient(x: number, y: number, toX: number, toY: number, radius: number): void {
      gradient =
        radius > 0
          ? context.createRadialGradient(x, y, 0, x, y, radius)
          : context.createLinearGradient(x, y, toX, toY);
    },
    add_stop: (offset: number, colour: number) => gradient.addColorStop(offset, css(colour)),
    shade(): void {
      context.fillStyle = gradient;
      context.fill();
    },
    stroke(
      colour: number,
      width: number,
      roundJoins: number,
      roundCaps: number,
      dash: number,
      gap: number,
    ): void {
      setPen(colour, width, roundJoins !== 0, dash > 0 ? [dash, gap] : []);
      context.lineCap = roundCaps ? "round" : "butt";
      context.stroke();
    },
    clip(): void {
      context.save();
      context.clip();
    },
    place(x: number, y: number, angle: number, scale: number): void {
      context.save();
      context.translate(x, y);
      context.rotate(angle);
      context.scale(scale, scale);
    },
    restore: () => context.restore(),
    run_width(text: Pointer, font: number, size: number): number {
      const words = core.read(text);
      return widths.get(`${font} ${size} ${words}`, () => {
        ruler.font = fontOf(font, size);
        return ruler.measureText(words).width;
      });
    },
    draw_run(
      text: Pointer,
      font: number,
      size: number,
      x: number,
      y: number,
      colour: number,
      halo: number,
    ): void {
      context.font = fontOf(font, size);
      if (halo > 0) setPen(colour, halo, true, []);
      else context.fillStyle = css(colour);
      context[halo > 0 ? "strokeText" : "fillText"](core.read(text), x, y);
    },
    word_outline: (index: number) => outline[index],
    word_outline_size: () => outline.length,
  };
}
