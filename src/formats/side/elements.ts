// The table of what each element needs.

import { coveredOf, type Model } from "../../problems/model.ts";
import { definitionOf } from "../../problems/table.ts";
import type { Label } from "../../problems/types.ts";
import { show } from "../../support/errors.ts";
import { type ReadOptions, warn } from "../options.ts";
import { nameOf } from "../tables/columns.ts";
import { faultAt } from "../tables/sheet.ts";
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
    const top = table.header ?? table.rows[0];
    const names = columns.map((column) => nameOf(table, column)).join(" and ");
    if (columns.length > 0) return faultAt(table, top, `${names} mean the same: keep one`, "ambiguous-format");
    return faultAt(
      table,
      top,
      "the first row must be headings: the element, and its demand, value, penalty or capacity",
    );
  },
};

/** The fields of a problem that the table gives. */
export function elementFields(text: string, model: Model, options: ReadOptions): Record<string, unknown> {
  const labels = coveredOf(model);
  const matcher = new LabelMatcher(labels);
  // An element that no set holds is still a part of the problem: it has a value, or makes a cover impossible.
  const mayGrow = model.shape === "sets" && labels === model.elements && labels.first === undefined;
  const table = readSideTable(sideSheet(text, options, matcher), ELEMENTS, matcher, mayGrow);
  const strangers = table.entries.filter(({ label }) => label === undefined);
  const refused = strangers.find(({ text }) => !mayGrow || text === "");
  if (refused) throw unknownLabel(table, refused, matcher, "the table");
  const added = [...new Set(strangers.map(({ text }) => text))];
  if (added.length > 0) warn(options, `no set holds ${added.length} of these elements, such as ${show(added[0])}`);
  const spell =
    added.length > 0 && labels.all().every((label) => typeof label === "number") ? spellingOf(added) : String;
  const labelOf = (text: string): Label => (labels.find(text) < 0 ? spell(text) : labels.at(labels.find(text)));

  const keyed = table.entries.map(({ label, text, row }) => [String(label ?? text), row] as const);
  const fields = Array.from(table.columns, ([field, column]): [string, unknown] => {
    if (!definitionOf(model.type).needs?.includes(FIELDS[field]))
      throw faultAt(
        table,
        table.header ?? { line: 1 },
        `${model.type} takes no ${field}: remove that column`,
        "invalid-problem",
      );
    const numbers = numbersBy(
      table,
      keyed,
      column,
      field,
      field === "penalty" || field === "capacity" ? NO_LIMIT : undefined,
    );
    return [FIELDS[field], new Map(Array.from(numbers, ([text, number]) => [labelOf(text), number]))];
  });
  return {
    ...Object.fromEntries(fields),
    ...(added.length > 0 && { elements: [...labels.all(), ...added.map(labelOf)] }),
  };
}
