// Takes the place of embedded.ts in a worker that is sent the kernel compiled.

export function kernelBytes(): never {
  throw new Error("this worker was sent no kernel");
}
