// Takes the place of @assemblyscript/loader in a lane's worker, so that a page does not download the loader twice.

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
