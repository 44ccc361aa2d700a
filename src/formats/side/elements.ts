// The table of what each element needs.

import type { Label } from "../../problems/forms.ts";
import { coveredOf, type Model } from "../../problems/model.ts";
import { definitionOf } from "../../problems/table.ts";
import { show } from "../../support/errors.ts";
import type { ReadOptions } from "../options.ts";
import { spellingOf } from "../text/labels.ts";
import { LabelMatcher, NO_LIMIT } from "./cells.ts";
import { type Kind, sideSheet } from "./layout.ts";
import { numbersBy, readSideTable, unknownLabel } from "./table.ts";

const FIELDS = { demand: "demands", value: "values", penalty: "penalties", capacity: "capacities" } as const;
type Field = keyof typeof FIELDS;
const HEADINGS = Object.keys(FIELDS) as Field[];

const ELEMENTS: Kind<Field> = {
  fieldOf(heading) {
    const word = heading.replace(/ (cost|per \S+)$/, "");
    return HEADINGS.find((field) => word === field || word === FIELDS[field]);
  },
  needed: [HEADINGS],
  isByHeadings: true,
  fault(table, columns) {
    const names = columns.map((column) => table.nameOf(column)).join(" and ");
    if (columns.length > 0) return table.fault(`${names} mean the same: keep one`, table.top, "ambiguous-format");
    return table.fault("the first row must be headings: the element, and its demand, value, penalty or capacity");
  },
};

/** The fields of a problem that the table gives. */
export function elementFields(text: string, model: Model, options: ReadOptions): Record<string, unknown> {
  const labels = coveredOf(model);
  const matcher = new LabelMatcher(labels);
  // An element that no set holds is still a part of the problem: it has a value, or makes a cover impossible.
  const mayGrow = model.shape === "sets" && labels === model.elements && labels.first === undefined;
  const side = readSideTable(sideSheet(text, options, matcher), ELEMENTS, matcher, mayGrow);
  const { table, entries, columns } = side;
  const strangers = entries.filter(({ label }) => label === undefined);
  const refused = strangers.find(({ text }) => !mayGrow || text === "");
  if (refused) throw unknownLabel(table, refused, matcher, "the table");
  const added = [...new Set(strangers.map(({ text }) => text))];
  if (added.length > 0) table.warn(`no set holds ${added.length} of these elements, such as ${show(added[0])}`);
  const spell =
    added.length > 0 && labels.all().every((label) => typeof label === "number") ? spellingOf(added) : String;
  const labelOf = (text: string): Label => (labels.find(text) < 0 ? spell(text) : labels.at(labels.find(text)));

  const keyed = entries.map(({ label, text, row }) => [String(label ?? text), row] as const);
  const fields = Array.from(columns.keys(), (field): [string, unknown] => {
    if (!definitionOf(model.type).needs?.includes(FIELDS[field]))
      throw table.fault(`${model.type} takes no ${field}: remove that column`, table.top, "invalid-problem");
    const numbers = numbersBy(side, keyed, field, field === "penalty" || field === "capacity" ? NO_LIMIT : undefined);
    return [FIELDS[field], new Map(Array.from(numbers, ([text, number]) => [labelOf(text), number]))];
  });
  return {
    ...Object.fromEntries(fields),
    ...(added.length > 0 && { elements: [...labels.all(), ...added.map(labelOf)] }),
  };
}
