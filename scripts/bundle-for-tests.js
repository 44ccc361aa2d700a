// Bundles dist/ without its types, unless nothing has changed since this script last did.

import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { hashOf } from "./hash-files.js";

/** In dist/, so that every other build, which empties that folder, removes it. */
const STAMP = "dist/.bundled-for-tests";

const sources = ["src", "build", "scripts"]
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`))
  .filter((path) => statSync(path).isFile());
const hash = hashOf(["package.json", "package-lock.json", "tsconfig.json", "tsup.config.ts", ...sources]);

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== hash) {
  execSync("tsup --no-dts --silent", { stdio: "inherit" });
  writeFileSync(STAMP, hash);
}
