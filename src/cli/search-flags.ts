// The flags that say how to search, for one problem or for a batch.

import { type Command, Option } from "commander";
import { METHOD_NAMES } from "../methods/table.ts";
import type { Method } from "../methods/types.ts";
import type { Seed } from "../support/random.ts";
import type { SolveOptions } from "../solving/types.ts";
import { addParameter, toBound, toNumber, toSeed } from "./values.ts";

export interface SearchFlags {
  readonly method: Method;
  readonly param?: Record<string, unknown>;
  readonly seed?: Seed;
  readonly timeLimit?: number;
  readonly workLimit?: number;
  readonly target?: number;
  readonly polish: boolean;
}

export function withSearchFlags(command: Command): Command {
  return command
    .addOption(new Option("--method <name>", "how to search").choices(METHOD_NAMES).default("auto"))
    .option("--param <name=value>", "one of the method's parameters; may be repeated", addParameter)
    .option("--seed <seed>", "any text or number (default: 1)", toSeed)
    .option("--time-limit <seconds>", "search this long (default: until progress dries up)", toBound)
    .option("--work-limit <ticks>", "like --time-limit, but the same on every machine", toBound)
    .option("--target <value>", "stop once the objective is this good", toNumber)
    .option("--no-polish", "do not complete a packing or prune a cover");
}

export function searchOptions({
  method,
  param,
  seed,
  timeLimit,
  workLimit,
  target,
  polish,
}: SearchFlags): SolveOptions {
  const timeLimitMs = timeLimit === undefined ? undefined : 1000 * timeLimit;
  return { method, parameters: param, seed, timeLimitMs, workLimit, target, polish } as SolveOptions;
}

/** The same text for the same search, in whatever order the flags came. */
export function spellSearchFlags(flags: SearchFlags): string {
  const { method, param = {}, seed = 1, timeLimit, workLimit, target, polish } = flags;
  const spell = (value: unknown): string => (typeof value === "object" ? JSON.stringify(value) : `${value as string}`);
  const numbers = Object.entries({ seed, "time-limit": timeLimit, "work-limit": workLimit, target });
  return [
    `--method ${method}`,
    ...Object.keys(param)
      .sort()
      .map((name) => `--param ${name}=${spell(param[name])}`),
    ...numbers.flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${spell(value)}`])),
    ...(polish ? [] : ["--no-polish"]),
  ].join(" ");
}
