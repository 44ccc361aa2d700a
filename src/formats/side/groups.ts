// The table of groups of labels, with their limits.

import type { Label, LinearConstraint } from "../../problems/forms.ts";
import type { Model } from "../../problems/model.ts";
import { show } from "../../support/errors.ts";
import type { ReadOptions } from "../options.ts";
import { byLooseForm, LabelMatcher, NO_LIMIT } from "./cells.ts";
import { type Kind, sideSheet } from "./layout.ts";
import { type Keyed, numbersBy, readSideTable, type SideTable, unknownLabel } from "./table.ts";

const HEADINGS = {
  group: /^groups?( ?(name|id))?$/,
  limit: /^(group |upper )?(limits?|at ?most|max(imum)?)( ?(picks|count|allowed|per group))?$/,
  minimum: /^(group )?(lower limit|at ?least|min(imum)?)( ?(picks|count|required|per group))?$/,
  count: /^exactly$/,
};
type Field = keyof typeof HEADINGS;
const INFINITE: Partial<Record<Field, RegExp>> = { limit: NO_LIMIT, minimum: /^[-\u2212](inf(inity)?|\u221e)$/i };
/** A column that is taken for the limit by its place alone must not have such a heading. */
const NO_UPPER_LIMIT = /^(min|lower|least|exact|requir|need|demand)/i;

const GROUPS: Kind<Field> = {
  fieldOf: (heading) => (Object.keys(HEADINGS) as Field[]).find((field) => HEADINGS[field].test(heading)),
  needed: [["group"], ["limit", "minimum", "count"]],
  text: "group",
  fault: (table) =>
    table.fault(
      "the columns must be a label, its group and the group's limit, or have the headings group and limit, once each",
    ),
};

/** The bounds of each group that has any, by the name that each row gives. */
function boundsIn(side: SideTable<Field>, keyed: Keyed): Map<string, LinearConstraint> {
  const [limits, minimums, counts] = (["limit", "minimum", "count"] as const).map((field) =>
    numbersBy(side, keyed, field, INFINITE[field]),
  );
  return new Map(
    [...limits.keys(), ...minimums.keys(), ...counts.keys()].map((name) => [
      name,
      {
        atMost: limits.get(name),
        atLeast: minimums.get(name) === Infinity ? -Infinity : minimums.get(name),
        exactly: counts.get(name),
      },
    ]),
  );
}

/** One name for those that are spelt alike, unless their limits differ, which shows that they are meant to. */
function withOneName(side: SideTable<Field>, keyed: Keyed): Keyed {
  const bounds = boundsIn(side, keyed);
  const renamed = new Map<string, string>();
  const notes = new Map<boolean, string>();
  for (const names of byLooseForm(new Set(keyed.map(([name]) => name)), String).values()) {
    if (names.length === 1) continue;
    const differ = (["atMost", "atLeast", "exactly"] as const).some(
      (bound) => new Set(names.map((name) => bounds.get(name)?.[bound])).add(undefined).size > 2,
    );
    if (!differ) for (const name of names) renamed.set(name, names[0]);
    const reading = differ ? "two groups, as their limits differ" : "one group";
    notes.set(differ, `names such as ${show(names[0])} and ${show(names[1])} are read as ${reading}`);
  }
  for (const note of notes.values()) side.table.warn(note);
  return keyed.map(([name, row]) => [renamed.get(name) ?? name, row]);
}

/** A constraint for each group. */
export function groupConstraints(text: string, { variables }: Model, options: ReadOptions): LinearConstraint[] {
  const matcher = new LabelMatcher(variables);
  const side = readSideTable(sideSheet(text, options, matcher), GROUPS, matcher);
  const { table, columns, entries } = side;
  const [grouping = -1, limiting = -1] = [columns.get("group"), columns.get("limit")];
  if (NO_UPPER_LIMIT.test(table.heading(limiting)))
    throw table.fault(`head ${table.nameOf(limiting)} "limit", "at least" or "exactly", to say which it is`);
  const keyed = withOneName(
    side,
    entries.map(({ row }) => [row.cells[grouping] ?? "", row]),
  );
  const bounds = boundsIn(side, keyed);
  const groups = new Map<string, Label[]>();
  entries.forEach((entry, i) => {
    const [name, row] = keyed[i];
    // A group's limit may have a row of its own.
    if (entry.label === undefined && entry.text !== "") throw unknownLabel(table, entry, matcher, "the table");
    if (name === "" && [...columns.values()].some((column) => row.cells[column]))
      throw table.fault("a limit needs a group; if this is a sum, call it Total", row);
    if (name !== "" && !bounds.has(name)) throw table.fault(`the group ${show(name)} has no limit`, row);
    if (!groups.has(name)) groups.set(name, []);
    if (entry.label !== undefined) groups.get(name)?.push(entry.label);
  });
  const loose = groups.get("") ?? [];
  if (loose.length > 0)
    table.warn(`no group is given on ${loose.length} of the rows, such as that of ${show(loose[0])}`);
  groups.delete("");
  return Array.from(groups, ([name, labels]) => {
    if (labels.length === 0) table.warn(`the group ${show(name)} has a limit, but no label`);
    return { name, labels, ...bounds.get(name) };
  });
}
