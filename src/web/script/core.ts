// The WebAssembly module: loading it, and passing texts to and fro.
import packed from "core.wasm.gz";

/** An address in the module's memory. */
export type Pointer = number;

/** What module/entries.c exports. */
export interface Entries {
  memory: WebAssembly.Memory;
  _initialize(): void;
  allocate(size: number): Pointer;
  start(data: Pointer): void;
  resize(width: number, height: number, scale: number): void;
  point(x: number, y: number, shift: boolean, control: boolean, finger: boolean): void;
  press(clicks: number): void;
  release(): void;
  cancel_drag(): void;
  zoom(factor: number): void;
  key(name: Pointer, repeats: boolean): number;
  use(name: Pointer, line: number, choice: number, typed: Pointer, adjusts: boolean): Pointer;
  is_refused(field: Pointer): number;
  scroll_table(firstLine: number): void;
  say(text: Pointer, kind: NoteKind, lasts: boolean): void;
  draw(): void;
  frame(): number;
  forget_pixels(hasWebgl: boolean): void;
  report(): Pointer;
  runs(text: Pointer): Pointer;
  revision(): number;
  session(): Pointer;
  resume(session: Pointer): number;
  open_link(text: Pointer): number;
  link(): Pointer;
  link_obstacle(): Pointer;
  link_holds_all(): number;
  in_lesson(): number;
  leave_lesson(): void;
  offer_lesson(key: Pointer, json: Pointer): void;
  drag_turns(): number;
  lesson_file(): Pointer;
  work_file(): Pointer;
  draw_still(): Pointer;
  open_text(text: Pointer, name: Pointer): void;
  scene_file(): Pointer;
  preview(pixels: number): Pointer;
  write_svg(): Pointer;
  draw_pixels(): Pointer;
  finish_png(png: Pointer, size: number): void;
  file_bytes(): Pointer;
  file_size(): number;
}

export enum NoteKind {
  Plain,
  Warning,
  Fault,
}

const decoder = new TextDecoder();
const encoder = new TextEncoder();

export class Core {
  call!: Entries;

  /** `host` has the functions of module/host.h. */
  async load(host: WebAssembly.ModuleImports): Promise<void> {
    const zipped = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    const stream = new Blob([zipped]).stream().pipeThrough(new DecompressionStream("gzip"));
    const module = await WebAssembly.compile(await new Response(stream).arrayBuffer());
    // The C library names system calls that only its way of ending can reach.
    const system: WebAssembly.ModuleImports = {};
    for (const { name } of WebAssembly.Module.imports(module)) {
      system[name] = () => {
        throw new Error(`the core stopped, in ${name}`);
      };
    }
    const instance = await WebAssembly.instantiate(module, {
      host,
      wasi_snapshot_preview1: system,
    });
    this.call = instance.exports as unknown as Entries;
    this.call._initialize();
  }

  /** Null is empty. */
  read(text: Pointer): string {
    if (!text) return "";
    const bytes = new Uint8Array(this.call.memory.buffer, text >>> 0);
    return decoder.decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  /** The module frees it. */
  write(content: string | Uint8Array): Pointer {
    const bytes = typeof content === "string" ? encoder.encode(content) : content;
    const place = this.call.allocate(bytes.length + 1) >>> 0;
    new Uint8Array(this.call.memory.buffer, place).set(bytes);
    return place;
  }

  floats(first: Pointer, count: number): Float32Array {
    return new Float32Array(this.call.memory.buffer, first >>> 0, count);
  }

  /** A copy of the file that the module has just made. */
  file(): ArrayBuffer {
    const start = this.call.file_bytes() >>> 0;
    return this.call.memory.buffer.slice(start, start + this.call.file_size());
  }

  /** One that `lasts` stays until it is dismissed, and does not go with the next change. */
  say(text: string, kind: NoteKind, lasts = false): void {
    this.call.say(this.write(text), kind, lasts);
  }
}
