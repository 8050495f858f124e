// The WebGL calls of module/host.h. They use the same shaders as the desktop, and compile each when
// it is first used. core/raster/gpu.h says what each call does.
import field from "../../../shaders/field.frag";
import layer from "../../../shaders/layer.frag";
import quad from "../../../shaders/quad.vert";
import sphere from "../../../shaders/sphere.frag";
import type { Core, Pointer } from "./core";

const SHADERS: Record<string, string> = {
  "field.frag": field,
  "layer.frag": layer,
  "sphere.frag": sphere,
};
const PREAMBLE =
  "#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;\n";
/** The index of the texture for the 2D layer under the fields. The fields' own start at 0. */
const UNDERLAY = -1;
const SETTERS = ["uniform1fv", "uniform2fv", "uniform3fv", "uniform4fv"] as const;

interface Program {
  program: WebGLProgram;
  uniforms: Map<string, WebGLUniformLocation | null>;
}

interface Texture {
  texture: WebGLTexture;
  width: number;
  height: number;
}

/** For a browser without WebGL, where the module makes none of these calls. */
export const NO_GPU: WebAssembly.ModuleImports = Object.fromEntries(
  "clear use set upload bind draw upload_underlay bind_underlay"
    .split(" ")
    .map((name) => [name, () => 0]),
);

export class Gpu {
  private programs = new Map<string, Program>();
  private textures = new Map<number, Texture>();
  private current?: Program;

  constructor(
    private core: Core,
    private gl: WebGL2RenderingContext,
    private underlay: HTMLCanvasElement,
  ) {
    this.reset();
  }

  /** For a new context, or one that was lost and is back. */
  reset(): void {
    const { gl } = this;
    this.programs.clear();
    this.textures.clear();
    this.current = undefined;
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(0);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.disable(gl.DITHER);
  }

  private build(name: string, definitions: string): Program {
    const { gl } = this;
    const program = gl.createProgram();
    let log = "";
    for (const [kind, source] of [
      [gl.VERTEX_SHADER, quad],
      [gl.FRAGMENT_SHADER, definitions + SHADERS[name]],
    ] as const) {
      const shader = gl.createShader(kind);
      if (!shader) continue;
      gl.shaderSource(shader, PREAMBLE + source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      log += gl.getShaderInfoLog(shader) ?? "";
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost()) {
      throw new Error(
        `the graphics driver refused ${name}: ${log}${gl.getProgramInfoLog(program)}`,
      );
    }
    return { program, uniforms: new Map() };
  }

  private uniform(name: string): WebGLUniformLocation | null {
    if (!this.current) return null;
    const { program, uniforms } = this.current;
    if (!uniforms.has(name)) uniforms.set(name, this.gl.getUniformLocation(program, name));
    return uniforms.get(name) ?? null;
  }

  /** Binds a texture, and makes it if need be. It has no filtering: shaders fetch whole texels. */
  private bind(index: number): Texture {
    const { gl } = this;
    const known = this.textures.get(index);
    const entry = known ?? { texture: gl.createTexture(), width: 0, height: 0 };
    gl.bindTexture(gl.TEXTURE_2D, entry.texture);
    if (known) return known;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    this.textures.set(index, entry);
    return entry;
  }

  calls(): WebAssembly.ModuleImports {
    const { gl, core } = this;
    return {
      clear: (colour: number): void => {
        const channel = (shift: number): number => ((colour >>> shift) & 255) / 255;
        gl.viewport(0, 0, gl.canvas.width, gl.canvas.height);
        gl.clearColor(channel(24), channel(16), channel(8), 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
      },
      use: (_: Pointer, shader: Pointer, definitions: Pointer): void => {
        if (gl.isContextLost()) return;
        const [name, lines] = [core.read(shader), core.read(definitions)];
        this.current = this.programs.get(name + lines) ?? this.build(name, lines);
        this.programs.set(name + lines, this.current);
        gl.useProgram(this.current.program);
      },
      set: (_: Pointer, name: Pointer, values: Pointer, width: number, count: number): void => {
        const [place, floats] = [this.uniform(core.read(name)), core.floats(values, width * count)];
        const setter = SETTERS[width - 1];
        if (setter) gl[setter](place, floats);
        else gl.uniformMatrix4fv(place, false, floats);
      },
      upload: (
        index: number,
        values: Pointer,
        width: number,
        height: number,
        roomWidth: number,
        roomHeight: number,
      ): void => {
        const { TEXTURE_2D, R32F, RED, FLOAT } = gl;
        const texture = this.bind(index);
        if (width > texture.width || height > texture.height) {
          Object.assign(texture, { width: roomWidth, height: roomHeight });
          gl.texImage2D(TEXTURE_2D, 0, R32F, roomWidth, roomHeight, 0, RED, FLOAT, null);
        }
        const texels = core.floats(values, width * height);
        gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, width, height, RED, FLOAT, texels);
      },
      bind: (_: Pointer, sampler: Pointer, unit: number, index: number): void => {
        gl.activeTexture(gl.TEXTURE0 + unit);
        this.bind(index);
        gl.uniform1i(this.uniform(core.read(sampler)), unit);
      },
      draw: (_: Pointer, corners: Pointer, count: number, blended: number): void => {
        gl[blended ? "enable" : "disable"](gl.BLEND);
        gl.bufferData(gl.ARRAY_BUFFER, core.floats(corners, 2 * count), gl.STREAM_DRAW);
        gl.drawArrays(gl.TRIANGLES, 0, count);
      },
      upload_underlay: (): void => {
        this.bind(UNDERLAY);
        gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, this.underlay);
        gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      },
      bind_underlay: (): void => {
        this.bind(UNDERLAY);
      },
    };
  }
}
