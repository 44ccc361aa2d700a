// Takes the place of @assemblyscript/loader in a lane's worker and in the builds for pages. The kernel needs none of its
// helpers for strings and arrays, which are 2 kB of a download.

export function instantiateSync(
  module: WebAssembly.Module,
  imports: WebAssembly.Imports,
): { instance: WebAssembly.Instance } {
  // Only the checked kernel calls this.
  const abort = (): never => {
    throw new Error("an assertion of the kernel failed");
  };
  return { instance: new WebAssembly.Instance(module, { ...imports, env: { abort } }) };
}
