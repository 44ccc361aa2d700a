import type { Labels } from "../../problems/labels.ts";
import type { Label } from "../../problems/types.ts";
import { inFile } from "../../support/errors.ts";
import { plainForm } from "../text/labels.ts";

/** Finds a problem's labels as a second file spells them: the label's index, or -1. */
export function finderOf(labels: Labels): (text: string | undefined) => number {
  let byPlainForm: Map<string, number> | undefined;
  return (text) => {
    const index = labels.find(text);
    if (index >= 0 || text === undefined || labels.first !== undefined) return index;
    byPlainForm ??= new Map(labels.all().map((label, i) => [plainForm(String(label)), i]));
    return byPlainForm.get(plainForm(text)) ?? -1;
  };
}

/** Like `finderOf`, but it gives the label itself, or an error that names the line. */
export function labelReaderOf(
  labels: Labels,
  where: string,
  file: string | undefined,
): (text: string, line: number) => Label {
  const find = finderOf(labels);
  return (text, line) => {
    const index = find(text);
    return labels.at(index >= 0 ? index : inFile({ file, line }, () => labels.require(text, where)));
  };
}
