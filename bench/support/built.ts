// The package as it ships, with the source's types. tsx would slow the source by naming every closure.

const built = (entry: string): Promise<unknown> => import(new URL(`../../dist/${entry}.js`, import.meta.url).href);

export const { enumerateSync, solveSync, verify } = (await built("index")) as typeof import("../../src/index.ts");
export const { createPool } = (await built("pool")) as typeof import("../../src/pool/index.ts");
export const { createQueue } = (await built("queue")) as typeof import("../../src/queue/index.ts");
