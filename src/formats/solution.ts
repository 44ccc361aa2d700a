// Answers as files: JSON, CSV, and the PACE challenge's list.

import type { Label } from "../problems/forms.ts";
import type { Model } from "../problems/model.ts";
import type { Result } from "../solving/types.ts";
import { CoverpackError, show } from "../support/errors.ts";
import { isCount, isRecord } from "../support/guards.ts";
import { LabelMatcher } from "./side/cells.ts";
import { Source } from "./source.ts";
import { namesBothSides, roleOf } from "./tables/headings.ts";
import { delimiterOf, splitCells } from "./tables/sheet.ts";
import { BLANKS } from "./tables/table.ts";
import { type Line, linesIn, toBytes } from "./text/encoding.ts";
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
function fromJson(source: Source): Solution {
  const data = readJson(source.text, source.options.file);
  const { version = SOLUTION_VERSION, selected, objective } = isRecord(data) ? data : { selected: data };
  if (version !== SOLUTION_VERSION)
    throw source.fault(`this release reads solutions of version ${SOLUTION_VERSION}, not ${show(version)}`);
  if (!Array.isArray(selected))
    throw source.fault(`a solution is an array of labels, or an object with one as "selected"`);
  return { selected: selected as Label[], ...(typeof objective === "number" && { objective }) };
}

/** A count, or `s vc <vertices> <count>`, and then a label a line. */
function fromPace([header, ...entries]: readonly Line[], source: Source): readonly Line[] {
  const count = Number(header.text.split(/\s+/).at(-1));
  if (count === entries.length) return entries;
  const message = `the first line promises ${count} labels, but ${entries.length} follow; a bare list needs the heading "label"`;
  throw source.fault(message, header);
}

function fromCsv(source: Source, { variables }: Model): readonly Line[] {
  const { text } = source;
  const delimiter = /^label,weight\r?\n/.test(text) ? "," : delimiterOf(text, source);
  const entries: Line[] = [];
  splitCells(text, delimiter === BLANKS ? "," : delimiter, source, (cells, line) => {
    if (cells.every((cell) => cell.trim() === "")) return;
    const isHeading =
      line === 1 &&
      (roleOf(cells[1] ?? "") === "weight" ||
        namesBothSides(cells) ||
        (variables.find(cells[0]) < 0 && (roleOf(cells[0]) !== undefined || /^selected$/i.test(cells[0]))));
    if (!isHeading) entries.push({ text: variables.find(cells[0]) < 0 ? cells[0].trim() : cells[0], line });
  });
  return entries;
}

export function readSolution(bytes: Uint8Array, file: string, model: Model): Solution {
  const source = new Source(toBytes(bytes, { file }), { file });
  const { text } = source;
  if (/^(solution,label,weight\r?\n|\{"version":\d+,"complete":)/.test(text))
    throw source.fault("this is a list of answers from --solutions: give one answer at a time");
  if (/^\s*[[{]/.test(text)) return fromJson(source);
  if (text.trim() === "") throw source.fault("the file is empty");
  const lines = Array.from(linesIn(text), ({ text, line }) => ({ text: text.trim(), line }));
  const spoken = lines.filter((line) => !/^(c(\s|$)|$)/.test(line.text));
  const entries = /^(s\s+\w+\s+\d+\s+)?\d+$/.test(spoken[0]?.text) ? fromPace(spoken, source) : fromCsv(source, model);
  const matcher = new LabelMatcher(model.variables);
  const labelOf = ({ text, line }: Line): Label => {
    const index = matcher.exact(text);
    if (index < 0) throw source.fault(model.variables.faultOf(text, "selected").message, line, "unknown-label", text);
    return model.variables.at(index);
  };
  return { selected: entries.map(labelOf) };
}
