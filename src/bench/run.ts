// One run of the benchmark. Each engine has a worker of its own: once any WebAssembly memory has grown, V8 checks every
// typed array of that thread for being detached, which would slow the JavaScript twins by up to a half.

import { BENCH_WORKER_SOURCE } from "../../build/bench-worker.ts";
import { CoverpackError, show } from "../support/errors.ts";
import { checkOptions, isCount } from "../support/guards.ts";
import { checkOption, FUNCTION, type Rule, TRUE_OR_FALSE } from "../support/rules.ts";
import { onAbort } from "../support/signals.ts";
import { CATALOGUE, type CaseName } from "./catalogue.ts";
import { measure, type Sampler, summarise } from "./measure.ts";
import type { EngineName, Port, Reply, Spawn } from "./messages.ts";
import { compileEngines } from "./modules.ts";
import type { BenchmarkOptions, BenchmarkReport, BenchmarkRow } from "./types.ts";

const COUNT: Rule = ["a whole number, 1 or more", (value) => isCount(value) && value > 0];

const RULES: Readonly<Record<keyof BenchmarkOptions, Rule>> = {
  rounds: COUNT,
  milliseconds: COUNT,
  methods: TRUE_OR_FALSE,
  only: ["a string", (value) => typeof value === "string"],
  signal: ["an AbortSignal", (value) => typeof (value as AbortSignal | null)?.aborted === "boolean"],
  onRow: FUNCTION,
};

function casesFor(options: BenchmarkOptions): CaseName[] {
  const given = checkOptions(options, Object.keys(RULES));
  for (const [name, rule] of Object.entries(RULES)) checkOption(name, given[name], rule);
  const offered = CATALOGUE.filter(({ kind }) => options.methods || kind === "loop");
  const cases = offered.filter(({ name, input }) => `${name}/${input}`.includes(options.only ?? ""));
  if (cases.length > 0) return cases;
  const names = [...new Set(offered.map(({ name }) => name))].join(", ");
  throw new CoverpackError("invalid-option", `no case matches ${show(options.only)}; the names are ${names}`);
}

export async function runOn(spawn: Spawn, options: BenchmarkOptions): Promise<BenchmarkReport> {
  const cases = casesFor(options);
  const { rounds = 3, milliseconds = 50, signal, onRow } = options;
  const modules = compileEngines();
  const ports: Partial<Record<EngineName, Port>> = {};
  let receive: ((reply: Reply) => void) | undefined;
  const sample: Sampler = async (engine, request) => {
    const reply = await new Promise<Reply>((resolve) => {
      receive = resolve;
      if (signal?.aborted) resolve("aborted");
      else
        (ports[engine] ??= spawn(BENCH_WORKER_SOURCE, (reply) => receive?.(reply))).post({
          ...request,
          ...modules[engine],
        });
    }).catch(String);
    if (typeof reply === "string") throw new CoverpackError("worker-failed", `the benchmark's worker failed: ${reply}`);
    return reply;
  };
  const unlink = onAbort(signal, () => receive?.("aborted"));
  const rows: BenchmarkRow[] = [];
  try {
    for (const name of cases) {
      const row = await measure(sample, name, rounds, milliseconds);
      rows.push(row);
      onRow?.(row, cases.length);
    }
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    unlink();
    for (const port of Object.values(ports)) port.end();
  }
  return { rounds, milliseconds, complete: rows.length === cases.length, summary: summarise(rows), rows };
}
