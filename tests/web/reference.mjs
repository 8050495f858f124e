// The page's own module against the values of tests/data, with the tolerances of tests/coords.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { assertNear } from "./driver.mjs";

const METHODS = ["nc", "cc", "cf"];
const WEIGHTS = ["mv", "wc", "dh", "me", "p"];
const [INSIDE, BOUNDARY, OUTSIDE, UNDEFINED] = [0, 1, 2, 3];
const NOT_CONVEX = 10;

const load = (name) => JSON.parse(readFileSync(new URL(`../data/${name}`, import.meta.url)));

/** A formula c(t) would need a pointer to a function, and is left out. */
function familyOf(key) {
  const [, method, weights, power = 0] = /^(..)-([a-z]+)(?:=(.*))?$/.exec(key) ?? [];
  return method && [METHODS.indexOf(method), WEIGHTS.indexOf(weights), Number(power)];
}

/** Runs in the page. Numbers come back as text, which keeps NaN. */
function evaluate({ vertices, points }, families, withGradients) {
  const { call } = globalThis.sphbary;
  const doubles = (at, count) => new Float64Array(call.memory.buffer, at, count);
  const integers = (at, count) => new Int32Array(call.memory.buffer, at, count);
  const put = (numbers) => {
    const at = call.allocate(8 * numbers.length);
    doubles(at, numbers.length).set(numbers);
    return at;
  };
  const [n, count] = [vertices.length, points.length];
  const [handle, family, locations, psi, gradient] = [1, 3, count, count * n, 3 * count * n].map(
    (size) => call.allocate(8 * size),
  );
  if (call.sphbary_polygon_create(put(vertices.flat()), n, handle, 0)) throw new Error("refused");
  const head = [integers(handle, 1)[0], family, put(points.flatMap(({ xyz }) => xyz)), count, psi];
  const results = families.map(([method, weights, power]) => {
    integers(family, 2).set([method, weights]);
    doubles(family + 8, 1)[0] = power;
    const status = withGradients
      ? call.sphbary_eval_gradient(...head, gradient, locations)
      : call.sphbary_eval_family(...head, locations);
    const rows = points.map((_, k) => ({
      location: integers(locations, count)[k],
      psi: doubles(psi + 8 * n * k, n).join(),
      gradient: doubles(gradient + 24 * n * k, 3 * n).join(),
    }));
    return { status, rows };
  });
  return JSON.stringify(results);
}

async function resultsOf(tab, item, keys, withGradients) {
  const points = item.points.map(({ xyz }) => ({ xyz }));
  const polygon = { vertices: item.vertices, points };
  return JSON.parse(await tab.evaluate(evaluate, polygon, keys.map(familyOf), withGradients));
}

const numbers = (text) => text.split(",").map(Number);

function assertRow(row, expected, tolerance, what) {
  const largest = Math.max(1, ...expected.map(Math.abs));
  const psi = numbers(row.psi);
  for (const [i, value] of expected.entries()) assertNear(psi[i], value, tolerance * largest, what);
}

function assertGradients(row, expected, tolerance, what) {
  const largest = Math.max(...expected.map((vector) => Math.hypot(...vector)));
  const gradient = numbers(row.gradient);
  for (const [i, vector] of expected.entries()) {
    const gap = Math.hypot(...vector.map((value, k) => value - gradient[3 * i + k]));
    assertNear(gap, 0, 1000 * tolerance * largest, what);
  }
}

export async function assertCases(tab) {
  const keys = METHODS.flatMap((method) => [`${method}-mv`, `${method}-wc`]);
  let compared = 0;
  for (const item of load("cases.json")) {
    for (const [k, { status, rows }] of (await resultsOf(tab, item, keys, false)).entries()) {
      const what = `${item.name}, ${keys[k]}:`;
      assert.equal(status, item.strictly_convex || keys[k].endsWith("mv") ? 0 : NOT_CONVEX, what);
      if (status) continue;
      item.points.forEach(({ kind, psi }, index) => {
        const [expected, row] = [psi?.[keys[k]], rows[index]];
        const within = kind.startsWith("on-") ? BOUNDARY : INSIDE;
        const without = expected === null ? UNDEFINED : OUTSIDE;
        assert.equal(row.location, expected ? within : without, what);
        if (expected) assertRow(row, expected, item.tolerance, what);
        else assert.match(row.psi, /^NaN/);
        compared++;
      });
    }
  }
  assert.ok(compared > 900, `only ${compared} rows`);
}

export async function assertFamilies(tab) {
  let compared = 0;
  for (const item of load("families.json")) {
    const named = item.points.flatMap(({ psi, gradient }) => Object.keys({ ...psi, ...gradient }));
    const keys = [...new Set(named)].filter(familyOf);
    for (const [k, { status, rows }] of (await resultsOf(tab, item, keys, true)).entries()) {
      const what = `${item.name}, ${keys[k]}:`;
      assert.equal(status, 0, what);
      item.points.forEach((point, index) => {
        const [psi, gradient] = [point.psi?.[keys[k]], point.gradient?.[keys[k]]];
        if (psi === null || gradient === null) assert.equal(rows[index].location, UNDEFINED, what);
        if (psi) assertRow(rows[index], psi, item.tolerance, what);
        if (gradient) assertGradients(rows[index], gradient, item.tolerance, what);
        compared += Boolean(psi) + Boolean(gradient);
      });
    }
  }
  assert.ok(compared > 500, `only ${compared} lists`);
}

/** A formula c(t) is reached as a user would, and read to the four decimals that are shown. */
export async function assertFormulas(tab) {
  const [{ vertices, points }] = load("families.json");
  const [x, y, z] = points[0].xyz;
  const probe = [Math.atan2(y, x), Math.asin(z)].map((angle) => (angle * 180) / Math.PI);
  for (const key of ["c=sin(t/2)^2", "c=t*sin(t)"]) {
    await tab.follow(
      `vertices=${vertices.join(";")}&probe=${probe}&weights=${encodeURIComponent(key)}`,
    );
    const shown = await tab.frame.$$eval(".numbers td", (all) => all.map((td) => td.textContent));
    for (const [i, value] of points[0].psi[key].entries())
      assertNear(Number(shown[i].replace("−", "-")), value, 0.51e-4, key);
  }
}
