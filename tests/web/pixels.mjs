// What is on the screen, against the native program. The projection is worked out here anew.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { scratch, sphbary } from "./driver.mjs";

const LOWS = [0.09, 0.11, 0.17, 0.23, 0.29, 0.35];
const COLOURS = [0x2a1a6e, 0x1558b0, 0x0e9594, 0x55ae3a, 0xf28e1c, 0xebbd1e];
const HALF_BAND = 0.005;
const DEGREE = Math.PI / 180;

function predicted(filter, left, up, corner) {
  if (filter < 4) return [0, left, up, (left + up) >> 1][filter];
  const miss = (value) => Math.abs(left + up - corner - value);
  return miss(left) <= Math.min(miss(up), miss(corner))
    ? left
    : miss(up) <= miss(corner)
      ? up
      : corner;
}

/** Of 8-bit RGB or RGBA, as browsers write it. */
export function readPng(bytes) {
  const png = Buffer.from(bytes);
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  const [width, height, depth] = [png.readUInt32BE(16), png.readUInt32BE(20), png[25] & 4 ? 4 : 3];
  const chunks = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString("latin1", at + 4, at + 8) === "IDAT")
      chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const data = inflateSync(Buffer.concat(chunks));
  const stride = 1 + width * depth;
  for (let y = 0; y < height; y++) {
    for (let k = 0, at = y * stride + 1; k < stride - 1; k++, at++) {
      const left = k < depth ? 0 : data[at - depth];
      const corner = k < depth || y === 0 ? 0 : data[at - stride - depth];
      data[at] += predicted(data[y * stride], left, y ? data[at - stride] : 0, corner);
    }
  }
  return { width, height, at: (x, y) => data.readUIntBE(y * stride + 1 + x * depth, 3) };
}

export async function screenshot(tab) {
  return readPng(await tab.page.screenshot());
}

export function colourDistance(a, b) {
  return Math.max(...[0, 8, 16].map((by) => Math.abs(((a >> by) & 255) - ((b >> by) & 255))));
}

/** Within [x, y, width, height]. */
export function countDifferent(a, b, [left, top, width, height], tolerance = 0) {
  let count = 0;
  for (let y = Math.ceil(top); y < top + height - 1; y++) {
    for (let x = Math.ceil(left); x < left + width - 1; x++) {
      const [first, second] = [a.at(x, y), b.at(x, y)];
      count += first !== second && colourDistance(first, second) > tolerance;
    }
  }
  return count;
}

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const mix = (a, s, b, t) => a.map((value, k) => s * value + t * b[k]);

export function direction(lon, lat) {
  const [a, b] = [lon * DEGREE, lat * DEGREE];
  return [Math.cos(a) * Math.cos(b), Math.sin(a) * Math.cos(b), Math.sin(b)];
}

/** The first pane's orthographic camera, in the screen's pixels. Only its box is the page's word. */
export async function lensOf(tab) {
  const scene = await tab.scene();
  const [x, y, width, height] = JSON.parse(await tab.ask("report")).panes[0];
  const { scale, ratio, left, top } = await tab.evaluate(() => {
    const overlay = document.getElementById("overlay");
    const { left, top } = overlay.getBoundingClientRect();
    return { scale: overlay.getContext("2d").getTransform().a, ratio: devicePixelRatio, left, top };
  });
  const [lon, lat, roll = 0] = scene.look;
  const [east, north, front] = [
    direction(lon + 90, 0),
    direction(lon, lat + 90),
    direction(lon, lat),
  ];
  const [cos, sin] = [Math.cos(roll * DEGREE), Math.sin(roll * DEGREE)];
  const [right, up] = [mix(east, cos, north, -sin), mix(east, sin, north, cos)];
  const half = Math.min(width, height) / 2;
  const radius = (half - Math.min(20, half / 10)) * scene.zoom * scale;
  const box = [left * ratio + x * scale, top * ratio + y * scale, width * scale, height * scale];
  const pan = scene.pan ?? [0, 0];
  const centre = [box[0] + box[2] / 2 - pan[0] * radius, box[1] + box[3] / 2 + pan[1] * radius];
  const project = (v) => [centre[0] + radius * dot(v, right), centre[1] - radius * dot(v, up)];
  return {
    scene,
    box,
    scale,
    project,
    /** Where to point, in the page's pixels. */
    place: (lon, lat) => project(direction(lon, lat)).map((value) => value / ratio),
    /** Off the sphere, the point at the back. */
    unproject(px, py) {
      const [a, b] = [(px - centre[0]) / radius, (centre[1] - py) / radius];
      const depth = Math.sqrt(1 - a * a - b * b);
      return depth > 0 ? mix(mix(right, a, up, b), 1, front, depth) : front.map((value) => -value);
    },
  };
}

/** ψ of the scene's vertex at each point, from `sphbary eval`; NaN where there is none. */
export function nativePsi(scene, points) {
  writeFileSync(join(scratch, "scene.json"), JSON.stringify(scene));
  const family = ["--method", scene.method, "--weights", scene.weights];
  const table = sphbary(["eval", "scene.json", "-", ...family], `x,y,z\n${points.join("\n")}\n`);
  const [head, ...rows] = table.trim().split("\n");
  const column = head.split(",").indexOf(`psi_${scene.vertex}`);
  assert.ok(column > 0 && rows.length === points.length);
  return rows.map((row) => Number.parseFloat(row.split(",", column + 1)[column]));
}

/** The tolerances are those of tests/support/pixels.c. */
export async function assertBands(tab) {
  const lens = await lensOf(tab);
  const image = await screenshot(tab);
  const { box, scale, scene } = lens;
  const handles = scene.vertices.map((v) => lens.project(v.xyz ?? direction(v.lon, v.lat)));
  const [xs, ys] = [0, 1].map((k) => handles.map((place) => place[k]));
  const margin = 3 * scale;
  const [left, top] = [xs, ys].map((all, k) => Math.max(box[k] + margin, Math.min(...all)));
  const [right, bottom] = [xs, ys].map((all, k) =>
    Math.min(box[k] + box[k + 2] - margin, Math.max(...all)),
  );
  const step = Math.ceil(Math.sqrt(((right - left) * (bottom - top)) / 5000));
  const pixels = [];
  for (let y = Math.ceil(top), row = 0; y < bottom; y += step, row++) {
    for (let x = Math.ceil(left) + (row % step); x < right; x += step)
      if (handles.every(([hx, hy]) => Math.hypot(x - hx, y - hy) > 13 * scale)) pixels.push([x, y]);
  }
  // Each pixel's middle, two points for the slope, and four that keep it off the outline.
  const far = 1.5 * margin;
  const offsets = [0, 0, 0.1, 0, 0, 0.1, far, 0, -far, 0, 0, far, 0, -far];
  const count = offsets.length / 2;
  const values = nativePsi(
    scene,
    pixels.flatMap(([x, y]) =>
      Array.from({ length: count }, (_, k) =>
        lens.unproject(x + 0.5 + offsets[2 * k], y + 0.5 + offsets[2 * k + 1]),
      ),
    ),
  );
  const tally = { banded: 0, clear: 0 };
  pixels.forEach(([x, y], index) => {
    const around = values.slice(count * index, count * (index + 1));
    if (around.some(Number.isNaN)) return;
    const [psi, beside, below] = around;
    const slope = 10 * Math.hypot(beside - psi, below - psi);
    const gaps = LOWS.map((low) => Math.abs(psi - low - HALF_BAND));
    const gap = Math.min(...gaps);
    const depth = (HALF_BAND - gap) / slope;
    const colour = image.at(x, y);
    const said = `pixel ${x}, ${y} is ${colour.toString(16)} at ψ = ${psi}, ${depth} into a band`;
    if (depth > 0.8) {
      tally.banded++;
      assert.ok(colourDistance(colour, COLOURS[gaps.indexOf(gap)]) <= 12, said);
    } else if (gap / slope < 0.3) {
      tally.banded++;
      assert.ok(colourDistance(colour, 0xffffff) > 100, said);
    } else if (depth < -(0.9 + 0.65 * scale) && psi > 0.01) {
      tally.clear++;
      assert.ok(colourDistance(colour, 0xffffff) < 50, said);
    }
  });
  assert.ok(tally.banded > 20 && tally.clear > 500, JSON.stringify(tally));
}
