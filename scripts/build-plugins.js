// The esbuild plugins by which the builds differ.

import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

/**
 * Puts files in the place of other files or of packages. A file may still import the one that it replaces.
 * @type {(replacements: Record<string, string>) => import("esbuild").Plugin}
 */
export function replacing(replacements) {
  for (const name of Object.entries(replacements).flat())
    if (!existsSync(name) && !existsSync(`node_modules/${name}`))
      throw new Error(`${name} is named in a replacement, but there is no such file or package`);
  const byPath = new Map(Object.entries(replacements).map(([name, file]) => [resolve(name), resolve(file)]));
  return {
    name: "replacing",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, importer }) => {
        const file = byPath.get(path.startsWith(".") ? resolve(dirname(importer), path) : resolve(path));
        return file && file !== importer ? { path: file } : undefined;
      });
    },
  };
}

/**
 * Declares a name in a dependency's file, in the place of the global that it would use.
 * @type {(file: RegExp, declaration: string) => import("esbuild").Plugin}
 */
export function shadowing(file, declaration) {
  return {
    name: "shadowing",
    setup(build) {
      let isFound = false;
      build.onLoad({ filter: file }, ({ path }) => {
        isFound = true;
        return { contents: `${declaration}\n${readFileSync(path, "utf8")}` };
      });
      build.onEnd(() => (isFound ? undefined : { errors: [{ text: `no file of this build matches ${file.source}` }] }));
    },
  };
}

export const BARE_LOADER = { "@assemblyscript/loader": "src/kernel/bare-loader.ts" };
export const NO_THREADS = { "src/lanes/threads.ts": "src/lanes/no-threads.ts" };
