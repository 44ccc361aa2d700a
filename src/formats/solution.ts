// Answers as files: JSON, CSV, and the PACE challenge's list.

import type { Model } from "../problems/model.ts";
import type { Label } from "../problems/types.ts";
import type { Result } from "../solving/types.ts";
import { CoverpackError, show } from "../support/errors.ts";
import { isCount, isRecord } from "../support/guards.ts";
import { labelReaderOf } from "./contents/label-finder.ts";
import { Reporter } from "./reporter.ts";
import { namesBothSides, roleOf } from "./tables/headings.ts";
import { delimiterOf, splitCells } from "./tables/sheet.ts";
import { BLANKS } from "./tables/table.ts";
import { toBytes, toText } from "./text/encoding.ts";
import { readJson } from "./text/json-text.ts";
import { csvLine, jsonOf, labelsFor } from "./write/labelled.ts";

export const SOLUTION_VERSION = 1;
export const SOLUTION_FORMATS = ["json", "csv", "pace", "pace-vc"] as const;
export type SolutionFormat = (typeof SOLUTION_FORMATS)[number];

export interface Solution {
  readonly selected: Label[];
  /** The objective that the file claims, if it claims one. */
  readonly objective?: number;
}

/** Throws if the format could not tell the model's labels apart. */
export function checkSolutionFormat({ type, variables }: Model, format: SolutionFormat): void {
  if (format === "pace-vc" && type !== "vertex-cover")
    throw new CoverpackError("invalid-option", `pace-vc holds a vertex cover, not a ${type}`);
  if (
    format === "pace-vc" &&
    !variables.all().every((label) => isCount(label) && label >= 1 && label <= variables.count)
  )
    throw new CoverpackError("invalid-option", `pace-vc needs vertices that are numbered from 1 to ${variables.count}`);
  if (format === "json" || variables.first !== undefined) return;
  labelsFor(format, variables, (text) => (format === "pace" ? !/^[^\s\p{Cc}]+$/u.test(text) || text === "c" : false));
}

export function writeSolution(result: Result, { variables, weights }: Model, format: SolutionFormat): string {
  const { selected } = result;
  if (format === "json") return `${jsonOf({ version: SOLUTION_VERSION, ...result })}\n`;
  if (format === "pace") return `${[selected.length, ...selected].join("\n")}\n`;
  if (format === "pace-vc") return `${[`s vc ${variables.count} ${selected.length}`, ...selected].join("\n")}\n`;
  return forExcel(
    `label,weight\n${selected.map((label) => csvLine(label, weights[variables.exactIndex(label)])).join("")}`,
  );
}

/** Without this mark, Excel does not take a file for UTF-8. */
export function forExcel(text: string): string {
  return /[^\0-\x7f]/.test(text) ? `\uFEFF${text}` : text;
}

/** A result, or a bare array of labels. Without a `version` it is of version 1. */
function fromJson(text: string, file: string): Solution {
  const data = readJson(text, file);
  const { version = SOLUTION_VERSION, selected, objective } = isRecord(data) ? data : { selected: data };
  if (version !== SOLUTION_VERSION) {
    const message = `this release reads solutions of version ${SOLUTION_VERSION}, not ${show(version)}`;
    throw new CoverpackError("invalid-file", message, { file });
  }
  if (!Array.isArray(selected))
    throw new CoverpackError("invalid-file", `a solution is an array of labels, or an object with one as "selected"`, {
      file,
    });
  return { selected: selected as Label[], ...(typeof objective === "number" && { objective }) };
}

interface Entry {
  readonly text: string;
  readonly line: number;
}

/** A count, or `s vc <vertices> <count>`, and then a label a line. */
function fromPace([header, ...entries]: readonly Entry[], file: string): readonly Entry[] {
  const count = Number(header.text.split(/\s+/).at(-1));
  if (count === entries.length) return entries;
  const message = `the first line promises ${count} labels, but ${entries.length} follow; a bare list needs the heading "label"`;
  throw new CoverpackError("invalid-file", message, { file, line: header.line });
}

function fromCsv(text: string, file: string, { variables }: Model): readonly Entry[] {
  const delimiter = /^label,weight\r?\n/.test(text) ? "," : delimiterOf(text, new Reporter({ file }));
  const entries: Entry[] = [];
  splitCells(text, delimiter === BLANKS ? "," : delimiter, new Reporter({ file }), (cells, line) => {
    if (cells.every((cell) => cell.trim() === "")) return;
    const isHeading =
      entries.length === 0 &&
      line === 1 &&
      (roleOf(cells[1] ?? "") === "weight" ||
        namesBothSides(cells) ||
        (variables.find(cells[0]) < 0 && (roleOf(cells[0]) !== undefined || /^selected$/i.test(cells[0]))));
    if (!isHeading) entries.push({ text: variables.find(cells[0]) < 0 ? cells[0].trim() : cells[0], line });
  });
  return entries;
}

export function readSolution(bytes: Uint8Array, file: string, model: Model): Solution {
  const text = toText(toBytes(bytes, { file }), { file });
  if (/^(solution,label,weight\r?\n|\{"version":\d+,"complete":)/.test(text))
    throw new CoverpackError("invalid-file", "this is a list of answers from --solutions: give one answer at a time", {
      file,
    });
  if (/^\s*[[{]/.test(text)) return fromJson(text, file);
  const lines = text.split(/\r\n?|\n/).map((line, i) => ({ text: line.trim(), line: i + 1 }));
  const spoken = lines.filter((line) => !/^(c(\s|$)|$)/.test(line.text));
  if (text.trim() === "") throw new CoverpackError("invalid-file", "the file is empty", { file });
  const entries = /^(s\s+\w+\s+\d+\s+)?\d+$/.test(spoken[0]?.text)
    ? fromPace(spoken, file)
    : fromCsv(text, file, model);
  const labelAt = labelReaderOf(model.variables, "selected", file);
  return { selected: entries.map(({ text, line }) => labelAt(text, line)) };
}
