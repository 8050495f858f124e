// The drawing calls of module/host.h, on the browser's 2D canvas. WebAssembly passes only numbers,
// so a text is a pointer, a truth value is 0 or 1, and a colour is 0xRRGGBBAA.
import type { Core, Pointer } from "./core";
import type { Face, Lettering, Line } from "./lettering";

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("there is no 2D canvas");
  return context;
}

const css = (colour: number): string => `#${(colour >>> 0).toString(16).padStart(8, "0")}`;

/** `layers` are in the order of host.h's Layer. `rings` outline the word that is deformed. */
export function canvasCalls(
  core: Core,
  lettering: Lettering,
  layers: HTMLCanvasElement[],
  rings: number[][],
): WebAssembly.ModuleImports {
  const outline = rings.filter((ring) => ring.length > 2).flatMap((ring) => [...ring, NaN]);
  let context: CanvasRenderingContext2D;
  let gradient: CanvasGradient;
  let lines: Line[] = [];

  function drawLine(
    line: Line,
    left: number,
    baseline: number,
    draw: "fillText" | "strokeText",
  ): void {
    let x = left;
    for (const piece of line.pieces) {
      context.font = piece.font;
      context[draw](piece.text, x, baseline + piece.drop);
      x += piece.width;
    }
  }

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
    set_text(
      text: Pointer,
      face: Face,
      size: number,
      width: number,
      wraps: number,
      verbatim: number,
    ): number {
      const style = { face, size, width, wraps: wraps !== 0, verbatim: verbatim !== 0 };
      lines = lettering.layOut(core.read(text), style);
      return lines.length;
    },
    text_width: () => Math.max(...lines.map((line) => line.width)),
    draw_line(
      index: number,
      x: number,
      baseline: number,
      align: number,
      colour: number,
      halo: number,
      haloWidth: number,
    ): void {
      const line = lines[index] as Line;
      if (haloWidth > 0) {
        setPen(halo, haloWidth, true, []);
        drawLine(line, x - align * line.width, baseline, "strokeText");
      }
      context.fillStyle = css(colour);
      drawLine(line, x - align * line.width, baseline, "fillText");
    },
    word_outline: (index: number) => outline[index],
    word_outline_size: () => outline.length,
  };
}
