import { execFileSync } from "node:child_process";
import { ROOT } from "./command.ts";

/** What the command prints. Throws unless it succeeds. */
export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Builds and packs the package into the folder, and returns the tarball's name. */
export function pack(folder) {
  return run(ROOT, "npm", "pack", "--silent", "--pack-destination", folder).trim().split("\n").at(-1);
}
