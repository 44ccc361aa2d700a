import type { Labels } from "../../problems/labels.ts";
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
