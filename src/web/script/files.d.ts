// The bundler turns these files into texts; the module into Base64.
declare module "*.vert" {
  const text: string;
  export default text;
}
declare module "*.frag" {
  const text: string;
  export default text;
}
declare module "core.wasm.gz" {
  const base64: string;
  export default base64;
}
