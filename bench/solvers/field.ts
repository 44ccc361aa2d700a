// Coverpack alone on the MPS models of a field.tsv, against the figures recorded there. All are minimised.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { CoverpackError, parse } from "../../src/index.ts";
import { type Instance, instanceOf } from "../support/instances.ts";
import type { Solver } from "../support/solver.ts";
import { numberIn, readTsv } from "../support/tsv.ts";
import { type Flags, seedsOf } from "./flags.ts";
import { OURS } from "./lineup.ts";
import { errorsIn, isBetter, type Outcome, outcomeOf } from "./outcome.ts";
import { Scoreboard } from "./scoreboard.ts";

type Row = Record<"name" | "file" | "best" | "basis" | "best_peer_10s" | "peer_proof_s", string>;

const [PEER, BEST] = ["recorded peer", "best known"];
const NO_ANSWER: Outcome = { solver: OURS, value: null, proved: false, seconds: null };

function load(path: string): Instance | CoverpackError {
  const bytes = readFileSync(path);
  try {
    return instanceOf(parse(path.endsWith(".gz") ? gunzipSync(bytes) : bytes, { type: "pseudo-boolean" }));
  } catch (error) {
    if (error instanceof CoverpackError) return error;
    throw error;
  }
}

function recordedIn(row: Row): { peer: Outcome; best: Outcome } {
  const seconds = numberIn(row.peer_proof_s) ?? null;
  return {
    peer: { solver: PEER, value: numberIn(row.best_peer_10s) ?? null, proved: seconds !== null, seconds },
    best: { solver: BEST, value: numberIn(row.best) ?? null, proved: row.basis === "proved", seconds: null },
  };
}

export async function raceField(solvers: readonly Solver[], folder: string, flags: Flags): Promise<void> {
  const ours = solvers.find(({ name }) => name === OURS);
  if (!ours) throw new Error(`--field runs only ${OURS}`);
  const rows = readTsv<keyof Row>(join(folder, "field.tsv"))
    .filter(({ file }) => /\.mps(\.gz)?$/.test(file))
    .filter(({ file, name }) => new RegExp(flags.only ?? "").test(`${dirname(file)}/${name}`));
  if (rows.length === 0) throw new Error("no instances found");

  const board = new Scoreboard([OURS, PEER], flags);
  let reached = 0;
  for (const row of rows) {
    const { peer, best } = recordedIn(row);
    const instance = load(join(folder, row.file));
    for (const seed of seedsOf(flags)) {
      const isUnread = instance instanceof CoverpackError;
      const own = isUnread ? NO_ANSWER : await outcomeOf(ours, instance, seed, flags.timeLimit);
      const errors = isUnread ? [`not read: ${instance.message}`] : errorsIn([own, peer, best], 1);
      board.add({
        family: dirname(row.file),
        name: row.name,
        seed,
        sense: 1,
        outcomes: [own, peer],
        best: best.value,
        errors,
      });
      reached += Number(own.value !== null && !isBetter(best.value, own.value, 1));
    }
  }
  board.finish();
  console.log(`Reached the best known value: ${reached}. The peers' times are from another run, so ratios are rough.`);
}
