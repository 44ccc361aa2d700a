// The soak's jobs. Each follows from the seed and its number, and no two have a label in common.

import type { SolveOptions } from "../../src/index.ts";
import { type Random, seededRandom } from "../../src/support/random.ts";

/** What the client does with a job. An endless one runs until its first report, and is cancelled then. */
export type Treatment = "plain" | "followed" | "cancelled" | "resubmitted" | "endless";

export interface Graph {
  readonly type: "vertex-cover";
  readonly edges: string[][];
}

export interface SoakJob {
  readonly id: string;
  readonly problem: Graph;
  readonly options: SolveOptions;
  readonly treatment: Treatment;
}

function treatmentOf(draw: number): Treatment {
  if (draw < 0.002) return "endless";
  if (draw < 0.05) return "cancelled";
  if (draw < 0.1) return "resubmitted";
  return draw < 0.2 ? "followed" : "plain";
}

function graphOf(random: Random, id: string, vertices: number, edgeCount: number): Graph {
  const edges = Array.from({ length: edgeCount }, () => {
    const from = Math.floor(random() * vertices);
    const to = (from + 1 + Math.floor(random() * (vertices - 1))) % vertices;
    return [`${id}/${from}`, `${id}/${to}`];
  });
  return { type: "vertex-cover", edges };
}

export function jobOf(seed: string, number: number): SoakJob {
  const id = String(number);
  const options = { seed: `${seed}/${id}` };
  const random = seededRandom(options.seed);
  const treatment = treatmentOf(random());
  return treatment === "endless"
    ? { id, treatment, problem: graphOf(random, id, 300, 3000), options: { ...options, workLimit: 1e15 } }
    : { id, treatment, problem: graphOf(random, id, 12, 20), options };
}
