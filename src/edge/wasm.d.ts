/** Both Next.js and Wrangler take this spelling for a compiled module. */
declare module "*.wasm?module" {
  const compiled: WebAssembly.Module;
  export default compiled;
}
