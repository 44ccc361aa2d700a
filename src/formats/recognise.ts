// Chooses a file's format: by its signature, or else as the one format that accounts for all of it.

import type { Problem } from "../problems/forms.ts";
import type { Model } from "../problems/model.ts";
import { GRAPH_TYPES, SETS_TYPES, shapeOf } from "../problems/table.ts";
import { CoverpackError } from "../support/errors.ts";
import { areSame } from "./contents/compare.ts";
import { type FileFormat, Likeness } from "./format.ts";
import { checkNotRefused } from "./refused.ts";
import { type Format, formatNames, READERS } from "./registry.ts";
import { withWays } from "./reporter.ts";
import type { Source } from "./source.ts";

const MODELS: readonly Format[] = ["lp", "mps", "opb"];

const readerOf = (format: Format): FileFormat => READERS[format];
const holds = (format: Format, source: Source): boolean => readerOf(format).holds.includes(shapeOf(source.type));

function inWords(shape: Model["shape"]): string {
  if (shape === "graph") return `a graph, for ${GRAPH_TYPES.join(", ")}`;
  if (shape === "clauses") return "a 0/1 linear program, for pseudo-boolean";
  return shape === "sets" ? `sets, for ${SETS_TYPES.join(", ")}` : `a ${shape}`;
}

function readAs(format: Format, source: Source): Problem {
  const reader = readerOf(format);
  // Only JSON can name its own type.
  if ((source.options.type || format !== "json") && !holds(format, source))
    throw source.fault(
      `${MODELS.includes(format) ? "an" : "a"} ${format} file holds ${reader.holds.map(inWords).join("; or ")}; not for ${source.type}`,
    );
  try {
    return reader.read(source);
  } catch (error) {
    if (error instanceof CoverpackError && !reader.isEveryday) error.message += ` (read as ${format})`;
    throw error;
  }
}

function likenessOf(format: Format, source: Source): Likeness {
  if (!holds(format, source)) return Likeness.None;
  const reader = readerOf(format);
  const likeness = reader.resembles?.(source) ?? Likeness.None;
  const isNamed = reader.extensions?.includes(source.extension);
  return isNamed && (likeness !== Likeness.None || reader.announces) ? Likeness.Plain : likeness;
}

interface Reading {
  readonly format: Format;
  readonly problem: Problem;
  readonly warnings: readonly string[];
}

interface Failure {
  readonly format: Format;
  readonly likeness: Likeness;
  readonly fault: CoverpackError;
}

function theOnlyReading([first, ...others]: readonly Reading[], source: Source): Problem {
  const rivals = others.filter(({ problem }) => !areSame(problem, first.problem));
  const ways = [first, ...rivals].map(({ format }) => `${readerOf(format).summary ?? format} (--format ${format})`);
  if (rivals.length > 0) throw source.doubt("the file", ways);
  for (const warning of first.warnings) source.options.onWarning?.(warning);
  return first.problem;
}

/** The fault of the format that the file most resembles: the one that its name says, that knows what it is, or that got furthest. */
function likeliestFault(failures: readonly Failure[], source: Source): CoverpackError {
  const reach = ({ likeness, fault }: Failure): number =>
    likeness === Likeness.Plain || fault.code === "unknown-format" ? Infinity : (fault.line ?? 0);
  const { format, fault } = failures.reduce((best, failure) => (reach(failure) > reach(best) ? failure : best));
  const ways = readerOf(format).isEveryday
    ? []
    : formatNames().flatMap((other) => readerOf(other).ways?.(source) ?? []);
  return ways.length > 0 ? withWays(fault, ways) : fault;
}

function readUnannounced(source: Source): Problem {
  const likenesses = formatNames().map((format) => ({ format, likeness: likenessOf(format, source) }));
  const failures: Failure[] = [];
  for (const level of [Likeness.Plain, Likeness.Likely, Likeness.Possible]) {
    const readings: Reading[] = [];
    for (const { format, likeness } of likenesses.filter(({ likeness }) => likeness === level)) {
      try {
        const [problem, warnings] = source.quietly(() => readAs(format, source));
        readings.push({ format, problem, warnings });
      } catch (fault) {
        if (!(fault instanceof CoverpackError)) throw fault;
        failures.push({ format, likeness, fault });
      }
    }
    if (readings.length > 0) return theOnlyReading(readings, source);
    // A format that could read the file in two ways has accounted for it.
    const doubt = failures.find(({ fault }) => fault.code === "ambiguous-format");
    if (doubt) throw doubt.fault;
  }
  if (failures.length > 0) throw likeliestFault(failures, source);
  const able = source.type === "pseudo-boolean" ? "JSON, LP, MPS and OPB" : "JSON";
  throw source.fault(
    `the file is in no format that can hold a ${source.type} problem; ${able} can`,
    1,
    "unknown-format",
  );
}

function announcedFormat(source: Source): Format | undefined {
  const announces = (format: Format): boolean | undefined => readerOf(format).announces?.(source);
  const first = formatNames().find(announces);
  if (!first || source.options.type !== "pseudo-boolean" || holds(first, source)) return first;
  // The "min:" of a model looks like the start of a list of neighbours.
  const model = MODELS.find(announces);
  if (!model) checkNotRefused(source);
  return model ?? first;
}

export function readSource(source: Source, told: Format | undefined): Problem {
  if (told) return readAs(told, source);
  const { layout, columns, delimiter } = source.options;
  const isTable = (layout ?? columns ?? delimiter) !== undefined;
  const announced = announcedFormat(source);
  // The flags for tables overrule a signature, which a table's first cells may have by chance.
  if (announced && (!isTable || (announced === "json" && /^(\{|\[\s*\[)/.test(source.opening()))))
    return readAs(announced, source);
  if (isTable) return readAs("csv", source);
  checkNotRefused(source);
  // Whatever the type: as a list or a table, a model's keywords would become labels.
  const model = MODELS.find((format) => readerOf(format).extensions?.includes(source.extension));
  if (model) return readAs(model, source);
  const scanner = source.scanner("%#");
  if (!scanner.seekWord()) throw scanner.fault("the file is empty, or has only comments", undefined, "unknown-format");
  return readUnannounced(source);
}
