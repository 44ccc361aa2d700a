// A column of weights. It has one decimal mark, so any of its cells can settle it for the rest.

import type { Label } from "../../problems/forms.ts";
import { isWeight, WEIGHT_RULE } from "../../problems/weights.ts";
import { show } from "../../support/errors.ts";
import { currencyOf, type Mark, valueOf } from "./cells.ts";
import type { Row, Table } from "./table.ts";

export interface WeightCell {
  readonly label: string;
  readonly text: string;
  readonly row: Row;
}

function decimalMarkOf(table: Table, cells: readonly WeightCell[]): Mark {
  if (table.options.decimal) return table.options.decimal;
  let doubtful: WeightCell | undefined;
  for (const cell of cells) {
    const [point, comma] = [valueOf(cell.text, "."), valueOf(cell.text, ",")];
    if (Number.isNaN(point) !== Number.isNaN(comma)) return Number.isNaN(point) ? "," : ".";
    if (point !== comma && !Number.isNaN(point)) doubtful ??= cell;
  }
  // Semicolons go with decimal commas. Only a mark against that custom is in doubt.
  const customary = table.delimiter === ";" ? "," : ".";
  // A price is the other way round, as it rarely has three decimals.
  if (!doubtful || doubtful.text.includes(customary) !== (currencyOf(doubtful.text) !== undefined)) return customary;
  const { text, row } = doubtful;
  const marks: Mark[] = text.includes(",") ? [".", ","] : [",", "."];
  throw table.doubt(
    show(text),
    marks.map((mark) => `${valueOf(text, mark)} (--decimal ${mark})`),
    row,
  );
}

function checkOneCurrency(table: Table, cells: readonly WeightCell[]): void {
  const priced = cells.filter(({ text }) => currencyOf(text));
  const odd = priced.find(({ text }) => currencyOf(text) !== currencyOf(priced[0].text));
  if (!odd) return;
  const message = `${show(odd.text)} is in another currency than ${show(priced[0].text)} above`;
  throw table.fault(message, odd.row, "invalid-weight", odd.label);
}

/** A label may have its weight in one of its cells, or the same in several. */
export function readWeightCells(table: Table, cells: readonly WeightCell[], what = "weight"): Map<string, number> {
  checkOneCurrency(table, cells);
  const mark = decimalMarkOf(table, cells);
  const weights = new Map<string, number>();
  for (const { label, text, row } of cells) {
    if (text === "") continue;
    const weight = valueOf(text, mark);
    const earlier = weights.get(label) ?? weight;
    if (!isWeight(weight)) {
      const message = `the ${what} of ${show(label)} must be ${WEIGHT_RULE}, with "${mark}" as its decimal mark, not ${show(text)}`;
      throw table.fault(message, row, "invalid-weight", label);
    }
    if (earlier !== weight)
      throw table.fault(
        `${show(label)} ${what === "weight" ? "weighs" : `has the ${what}`} ${weight} here, but ${earlier} above`,
        row,
        "invalid-weight",
        label,
      );
    weights.set(label, weight);
  }
  const blank = cells.find(({ label }) => !weights.has(label));
  if (blank)
    throw table.fault(`the weight of ${show(blank.label)} is missing`, blank.row, "invalid-weight", blank.label);
  return weights;
}

/** With each label as the problem spells it. */
export function spelledWeights(
  table: Table,
  cells: readonly WeightCell[],
  spell: (text: string) => Label,
): Map<Label, number> {
  return new Map(Array.from(readWeightCells(table, cells), ([text, weight]) => [spell(text), weight]));
}
