// From a visitor's files to a scene, and to the code that would read them in the same way.

import { parse, type ParseOptions, type ProblemInput } from "coverpack";
import { literal } from "../code.ts";
import { sceneOf } from "../pictures/any-problem.ts";
import type { Origin, Scene } from "../scene.ts";

export interface Reading {
  readonly file: File;
  readonly weights: File | undefined;
  readonly budget: number | undefined;
  readonly options: ParseOptions;
}

const isZipped = (file: File | undefined): boolean => file?.name.endsWith(".gz") ?? false;

async function bytesOf(file: File): Promise<ArrayBuffer> {
  if (!isZipped(file)) return file.arrayBuffer();
  try {
    return await new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } catch (cause) {
    throw new Error(`${file.name} is not a whole gzip file.`, { cause });
  }
}

function originOf({ file, weights, options }: Reading): Origin {
  const contents = (of: File): string => {
    const bytes = `readFileSync(${literal(of.name)})`;
    return isZipped(of) ? `gunzipSync(${bytes})` : bytes;
  };
  const fields = Object.entries({ ...options, file: file.name }).map(([name, value]) => `${name}: ${literal(value)}`);
  if (weights) fields.push(`weights: ${contents(weights)}`);
  return {
    imports: [
      `import { readFileSync } from "node:fs";`,
      ...(isZipped(file) || isZipped(weights) ? [`import { gunzipSync } from "node:zlib";`] : []),
      `import { parse, solve } from "coverpack";`,
    ],
    expression: `parse(${contents(file)}, { ${fields.join(", ")} })`,
  };
}

export async function sceneIn(reading: Reading, onWarning: (warning: string) => void): Promise<Scene> {
  const { file, weights, budget, options } = reading;
  if (!options.type && !/\.json(\.gz)?$/i.test(file.name))
    throw new Error(`Choose what to pick from ${file.name}. Only a JSON file can say that itself.`);
  let problem: ProblemInput = parse(await bytesOf(file), {
    ...options,
    ...(weights && { weights: await bytesOf(weights), weightsFile: weights.name }),
    file: file.name,
    onWarning,
  });
  if ((problem as ProblemInput).type === "max-coverage") {
    if (budget !== undefined) problem = { ...problem, budget } as unknown as ProblemInput;
    else if (!("budget" in problem))
      throw new Error("Give a budget: the most that the picked sets may weigh together.");
  }
  return { ...sceneOf(file.name, problem), origin: originOf(reading), isOwn: true };
}
