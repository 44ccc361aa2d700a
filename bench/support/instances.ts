import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { parse, type Problem, type ProblemInput, type ProblemType } from "../../src/index.ts";
import type { Model } from "../../src/problems/model.ts";
import { readProblem } from "../../src/problems/read.ts";
import { finishNow } from "../../src/support/steps.ts";
import type { Program } from "../peers/program.ts";
import { numberIn, readTsv } from "./tsv.ts";

export interface Entry {
  readonly name: string;
  readonly family: string;
  /** The best known objective. */
  readonly best?: number | undefined;
  /** That is only the best that a peer has found. */
  readonly isPeers?: boolean;
  readonly path?: string;
  load(): Problem;
}

export interface Instance {
  readonly problem: ProblemInput;
  readonly model: Model;
  /** What a careful modeller would give a general solver. Default: the plain 0/1 model. */
  readonly program?: Program;
  /** The file that it was read from. */
  readonly path?: string | undefined;
}

export function instanceOf(problem: ProblemInput): Instance {
  return { problem, model: finishNow(readProblem(problem)) };
}

const TYPE_BY_EXTENSION: Readonly<Record<string, ProblemType>> = {
  ".b": "clique",
  ".clq": "clique",
  ".wclq": "clique",
  ".mis": "independent-set",
  ".graph": "vertex-cover",
  ".mwvc": "vertex-cover",
  ".gr": "dominating-set",
  ".hgr": "hitting-set",
  ".txt": "set-cover",
};

function fileEntry(folder: string, file: string, name: string, type: ProblemType | undefined, best?: number): Entry {
  const path = join(folder, file);
  return { name, family: dirname(file), best, path, load: () => parse(readFileSync(path), { type, file }) };
}

/** What the folder's index.tsv lists (columns name, file, type and best), or else every file of a known kind in it. */
export function listFolder(folder: string, type?: ProblemType): Entry[] {
  const index = join(folder, "index.tsv");
  if (!existsSync(index)) {
    return readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => statSync(join(folder, file)).isFile())
      .filter((file) => type ?? (extname(file) in TYPE_BY_EXTENSION || extname(file) === ".json"))
      .sort()
      .map((file) => fileEntry(folder, file, file, type ?? TYPE_BY_EXTENSION[extname(file)]));
  }
  return readTsv<"name" | "file" | "type" | "best" | "basis">(index).map(({ name, file, type, best, basis }) => ({
    ...fileEntry(folder, file, name, type as ProblemType, numberIn(best)),
    isPeers: basis === "peer",
  }));
}
