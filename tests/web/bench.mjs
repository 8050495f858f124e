// bench.mjs NATIVE MODULE [--tsv]: the page's size and speed. The two files are field_rate.c's.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { launchChromium, render, Tab } from "./driver.mjs";
import { lensOf } from "./pixels.mjs";

const [ROUNDS, RUN_TIME, FRAMES, WARM_UP] = [15, 0.06, 30, 5];
const SCREEN = { width: 1280, height: 800 };

const [native, module, ...options] = process.argv.slice(2);
const tsv = options.includes("--tsv");
if (!module || options.length > Number(tsv)) {
  console.error("usage: ./run bench page [--tsv]");
  process.exit(2);
}

function heading(title) {
  if (!tsv) console.log(`\n${title}`);
}

/** As in tests/bench/report.c. Returns the median. */
function report(name, runs, remark = "", baseline = 0) {
  runs.sort((a, b) => a - b);
  const [low, median, high] = [1, 2, 3].map((k) => runs[(runs.length * k) >> 2]);
  const spread = runs.length > 1 ? `±${Math.round((50 * (high - low)) / median)}%` : "";
  const ratio = baseline ? `${(median / baseline).toFixed(2).padStart(5)}× ` : "";
  const figure = median.toPrecision(4);
  const row = `  ${name.padEnd(30)} ${figure.padStart(9)} ${spread.padEnd(7)} ${ratio}${remark}`;
  console.log(tsv ? `${name}\t${figure}` : row);
  return median;
}

/** Runs in the page. */
async function loadField(base64) {
  const compiled = await WebAssembly.compile(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
  const calls = WebAssembly.Module.imports(compiled).map(({ name }) => [name, () => 0]);
  const { exports } = await WebAssembly.instantiate(compiled, {
    host: { seconds: () => performance.now() / 1000 },
    wasi_snapshot_preview1: Object.fromEntries(calls),
  });
  exports._initialize();
  window.fieldRate = exports.field_rate;
}

/** The two take turns, so that a noisy moment hits them alike. */
async function benchField(tab) {
  heading("Million samples a second inside a hexagon, one thread");
  await tab.evaluate(loadField, readFileSync(module, "base64"));
  for (const [weights, key] of ["mv", "wc"].entries()) {
    const inPage = (time) => tab.evaluate((...args) => fieldRate(...args), weights, time);
    for (let k = 0; k < WARM_UP; k++) await inPage(0.2); // until the optimising compiler is done
    const runs = { native: [], page: [] };
    for (let round = 0; round < ROUNDS; round++) {
      runs.native.push(Number(execFileSync(native, [`${weights}`, `${RUN_TIME}`])));
      runs.page.push(await inPage(RUN_TIME));
    }
    const baseline = report(`field_nc_${key}_mpts_baseline`, runs.native);
    report(`field_nc_${key}_mpts_page`, runs.page, "native; target 0.5×", baseline);
  }
}

/**
 * Runs in the page. Gives the milliseconds from each frame to the next, with the browser's layout
 * and painting, and a read of one pixel that waits for GL. With a place it drags from there.
 * Without, the frame is bare, as in tests/bench/frames.c: one upload, and one trivial shader.
 */
async function timeFrames(count, from) {
  const gl = document.getElementById("fields").getContext("webgl2");
  const { width, height } = gl.canvas;
  let work;
  if (from) {
    work = (k) => {
      const [clientX, clientY] = [
        from[0] + 20 * Math.sin(0.6 * k),
        from[1] + 20 * Math.cos(0.6 * k),
      ];
      const move = new PointerEvent("pointermove", { clientX, clientY, pointerId: 1 });
      document.getElementById("figure").dispatchEvent(move);
    };
  } else {
    const program = gl.createProgram();
    for (const [kind, source] of [
      [
        gl.VERTEX_SHADER,
        "void main() { gl_Position = vec4(gl_VertexID % 2 * 2 - 1, gl_VertexID / 2 * 2 - 1, 0, 1); }",
      ],
      [
        gl.FRAGMENT_SHADER,
        `uniform highp sampler2D field; out highp vec4 colour; void main() {
           colour = vec4(step(0.5, fract(10.0 * texelFetch(field, ivec2(gl_FragCoord.xy), 0).r))); }`,
      ],
    ]) {
      const shader = gl.createShader(kind);
      gl.shaderSource(shader, `#version 300 es\n${source}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.disable(gl.BLEND);
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.R32F, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    const values = Float32Array.from({ length: width * height }, (_, i) => (i % width) / width);
    work = () =>
      requestAnimationFrame(() => {
        gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RED, gl.FLOAT, values);
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
      });
  }
  const times = [];
  for (let k = 0, start = performance.now(); k < count; k++) {
    work(k);
    await new Promise(requestAnimationFrame); // in the same frame, after what the work asked for
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    const now = performance.now();
    times.push(now - start);
    start = now;
  }
  if (gl.getError()) throw new Error("the frame failed");
  return times;
}

async function benchFrames(tab) {
  heading(`Milliseconds a frame at ${SCREEN.width}×${SCREEN.height}, on SwiftShader`);
  const { place, scene } = await lensOf(tab);
  const time = async (from) =>
    (await tab.evaluate(timeFrames, WARM_UP + FRAMES, from)).slice(WARM_UP);
  const timeDrag = async (from) => {
    await tab.page.mouse.move(...from);
    await tab.page.mouse.down();
    await tab.rest();
    const times = await time(from);
    if (JSON.stringify(await tab.scene()) === JSON.stringify(scene)) throw new Error("no drag");
    await tab.keys("Escape");
    await tab.page.mouse.up();
    await tab.rest();
    return times;
  };
  const runs = { bare: [], drag: [], turn: [] };
  for (let round = 0; round < 4; round++) {
    runs.bare.push(...(await time(null)));
    runs.drag.push(...(await timeDrag(place(-8, 40))));
    runs.turn.push(...(await timeDrag(place(-20, -45))));
  }
  const bare = report("page_bare_frame_ms", runs.bare);
  report("page_drag_frame_ms", runs.drag, "the bare frame; target at most 3×", bare);
  report("page_turn_frame_ms", runs.turn, "the bare frame", bare);
}

const address = render("page.html");
heading("Medians, ± half the distance between the quartiles.");
report("page_kb", [statSync(new URL(address)).size / 1000], "target under 700");
// Else a frame would wait for the screen's next one.
const browser = await launchChromium("--disable-frame-rate-limit", "--disable-gpu-vsync");
try {
  const tab = await Tab.open(browser, address, { screen: SCREEN });
  await tab.rest();
  await tab.keys("f");
  await benchFrames(tab);
  await benchField(tab);
  if (tab.faults.length > 0) throw new Error(tab.faults.join("\n"));
} finally {
  await browser.close();
}
