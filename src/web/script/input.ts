// The mouse, fingers and keys, as the controller's plain input.
import type { Core } from "./core";
import { isFramed } from "./keeping";
import { fieldKeys } from "./widgets";

const DOUBLE_CLICK = { milliseconds: 400, pixels: 16 };
const PIXELS_TO_DOUBLE = 310;
const KEY_NAMES: Record<string, string> = {
  " ": "Space",
  Enter: "Return",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowUp: "Up",
  ArrowDown: "Down",
};

interface Place {
  clientX: number;
  clientY: number;
}

export interface Listener {
  core: Core;
  /** The picture's points in each of the page's pixels. */
  pointsPerPixel(): number;
  changed(): void;
}

const distance = (a: Place, b: Place): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

export function listenToPointers(
  figure: HTMLElement,
  { core, pointsPerPixel, changed }: Listener,
): void {
  const down = new Map<number, PointerEvent>();
  let last: PointerEvent | undefined;
  let clicks = 0;

  function point(place: Place, event: MouseEvent, control = event.ctrlKey || event.metaKey): void {
    const { left, top } = figure.getBoundingClientRect();
    const finger = event instanceof PointerEvent && event.pointerType === "touch";
    core.call.point(
      (place.clientX - left) * pointsPerPixel(),
      (place.clientY - top) * pointsPerPixel(),
      event.shiftKey,
      control,
      finger,
    );
    changed();
  }

  function pinch(moved: PointerEvent, before: PointerEvent): void {
    const other = [...down.values()].find((event) => event !== moved);
    if (!other || distance(before, other) === 0 || distance(moved, other) === 0) return;
    point(
      {
        clientX: (moved.clientX + other.clientX) / 2,
        clientY: (moved.clientY + other.clientY) / 2,
      },
      moved,
    );
    core.call.zoom(distance(moved, other) / distance(before, other));
  }

  figure.onpointerdown = (event) => {
    if (event.button !== 0) return;
    figure.setPointerCapture(event.pointerId);
    down.set(event.pointerId, event);
    const again =
      last &&
      event.timeStamp - last.timeStamp < DOUBLE_CLICK.milliseconds &&
      distance(event, last) < DOUBLE_CLICK.pixels;
    clicks = again ? clicks + 1 : 1;
    last = event;
    if (down.size > 1) {
      core.call.cancel_drag();
      changed();
      return;
    }
    point(event, event);
    core.call.press(clicks);
  };
  // In a frame, a finger that goes up or down beside the polygon's handles scrolls the page around
  // it. The browser then cancels the pointer, and so the turn that had begun.
  if (isFramed) {
    figure.style.touchAction = "pan-y";
    const hold = (event: TouchEvent): void => {
      if (event.cancelable && (event.touches.length > 1 || !core.call.drag_turns()))
        event.preventDefault();
    };
    figure.addEventListener("touchstart", hold, { passive: false });
  }
  figure.onpointermove = (event) => {
    const before = down.get(event.pointerId);
    if (before) down.set(event.pointerId, event);
    if (down.size < 2) point(event, event);
    else if (before && down.size === 2) pinch(event, before);
  };
  figure.onpointerup = figure.onpointercancel = (event) => {
    if (!down.delete(event.pointerId)) return;
    if (event.type === "pointerup") core.call.release();
    else core.call.cancel_drag();
    changed();
  };
  figure.onpointerleave = () => {
    if (down.size === 0) core.call.point(-1, -1, false, false, false);
    changed();
  };
  figure.addEventListener(
    "wheel",
    (event) => {
      // In a frame the wheel scrolls the page around it, until the picture has been clicked.
      if (isFramed && document.activeElement !== figure && !event.ctrlKey) return;
      event.preventDefault();
      // A touchpad's pinch comes as a wheel with Ctrl, in small steps.
      const pixels =
        (event.deltaY || event.deltaX) * (event.deltaMode ? 33 : event.ctrlKey ? 3 : 1);
      point(event, event, false);
      core.call.zoom(2 ** Math.max(-1, Math.min(1, -pixels / PIXELS_TO_DOUBLE)));
    },
    { passive: false },
  );
}

/** As the table of commands spells it, the most exact way first. */
function keyNames(event: KeyboardEvent): string[] {
  const control = event.ctrlKey || event.metaKey ? "Ctrl+" : "";
  const place = /^(?:Digit|Key)(.)$/.exec(event.code)?.[1];
  // Where a key types no digit or Latin letter, its place stands in.
  const foreign =
    place &&
    event.key.length === 1 &&
    (event.key > "~" || (/[1-3]/.test(place) && !event.shiftKey));
  const key = foreign
    ? place
    : (KEY_NAMES[event.key] ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key));
  return event.shiftKey ? [`${control}Shift+${key}`, control + key] : [control + key];
}

/** Whether the control in focus has a use for the key. A clicker's keys always turn the steps. */
function isTaken(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (fieldKeys.has(event) || !(target instanceof Element) || target.closest("dialog")) return true;
  if (target.closest("input, .table, figcaption") && /^(Arrow|Home|End)/.test(key)) return true;
  return target.closest("button, summary, input") !== null && (key === "Enter" || key === " ");
}

export function listenToKeys(figure: HTMLElement, { core, changed }: Listener): void {
  // After a click or a tap on a button, Enter and Space are meant for the picture.
  document.addEventListener("click", ({ detail, target }) => {
    if (
      detail > 0 &&
      (target as Element).closest("#panel :is(button, [type=checkbox], [type=range])")
    )
      figure.focus({ preventScroll: true });
  });
  document.addEventListener("keydown", (event) => {
    // Many keyboards type the brackets with Alt.
    if ((event.altKey && !/^[[\]]$/.test(event.key)) || isTaken(event)) return;
    if (keyNames(event).some((name) => core.call.key(core.write(name), event.repeat)))
      event.preventDefault();
    changed();
  });
}
