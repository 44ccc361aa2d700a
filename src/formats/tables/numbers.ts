// Weights as people write them. A column has one decimal mark, so any of its cells can settle it for the rest.

import { show } from "../../support/errors.ts";
import { isWeight, WEIGHT_RULE } from "../../problems/weights.ts";
import { ambiguity } from "../options.ts";
import { faultAt, type Row, type Sheet } from "./sheet.ts";

const SPELLINGS = {
  ".": /^[+-]?((\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ",": /^[+-]?((\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

type Mark = keyof typeof SPELLINGS;

const MONEY =
  "(?:US|CA?|AU?|NZ|HK|R)?\\$|[\xa3\xa5\u20a0-\u20bf]|EUR|USD|GBP|CHF|CAD|AUD|JPY|INR|SEK|NOK|DKK|PLN|CZK|kr\\.?|Rs\\.?|z\u0142|K\u010d";
/** Before the digits, where a sign may precede it, or after them. "CAD1" is a label. */
const CURRENCY = new RegExp(
  `(?<=^[-+\u2212]?)(?:${MONEY})(?:\\s{1,20}|(?<![a-zA-Z])|(?=\\d+[.,]))(?=[-\\d.,])|(?<=\\d|\\d[.,][-\u2013])\\s?(?:${MONEY})$`,
);

const START = new RegExp(`^(?:[-+\u2212.,\\d]|${MONEY})`);

const currencyOf = (cell: string): string | undefined => CURRENCY.exec(cell)?.[0].trim().replace("EUR", "\u20ac");

/** NaN if the cell is no number with this decimal mark. */
export function valueOf(cell: string, mark: Mark): number {
  if (/^\d+$/.test(cell)) return Number(cell);
  if (!START.test(cell)) return NaN;
  const plain = cell
    .replace(CURRENCY, "")
    .replace(/^\u2212/, "-")
    // A whole price, as in 40,-.
    .replace(/(?<=\d[.,])[-\u2013]{1,2}$/, "00")
    .replace(/[\xa0\u202f]/g, " ");
  if (!SPELLINGS[mark].test(plain)) return NaN;
  return Number(mark === "." ? plain.replace(/[, ']/g, "") : plain.replace(/[. ']/g, "").replace(",", "."));
}

export function isNumber(cell = ""): boolean {
  return !Number.isNaN(valueOf(cell, ".")) || !Number.isNaN(valueOf(cell, ","));
}

/** A number that is no label, as it has a fraction or a currency. */
export const isAmount = (cell: string): boolean => !/^-?\d*([.,]0+)?$/.test(cell) && isNumber(cell);

export interface WeightCell {
  readonly label: string;
  readonly text: string;
  readonly row: Row;
}

function decimalMarkOf(sheet: Sheet, cells: readonly WeightCell[]): Mark {
  if (sheet.options.decimal) return sheet.options.decimal;
  let doubtful: WeightCell | undefined;
  for (const cell of cells) {
    const [point, comma] = [valueOf(cell.text, "."), valueOf(cell.text, ",")];
    if (Number.isNaN(point) !== Number.isNaN(comma)) return Number.isNaN(point) ? "," : ".";
    if (point !== comma && !Number.isNaN(point)) doubtful ??= cell;
  }
  // Semicolons go with decimal commas. Only a mark against that custom is in doubt.
  const customary = sheet.delimiter === ";" ? "," : ".";
  // A price is the other way round, as it rarely has three decimals.
  if (!doubtful || doubtful.text.includes(customary) !== (currencyOf(doubtful.text) !== undefined)) return customary;
  const { text, row } = doubtful;
  const marks: Mark[] = text.includes(",") ? [".", ","] : [",", "."];
  throw ambiguity(
    sheet.options,
    row.line,
    show(text),
    ...marks.map((mark) => `${valueOf(text, mark)} (--decimal ${mark})`),
  );
}

function checkOneCurrency(sheet: Sheet, cells: readonly WeightCell[]): void {
  const priced = cells.filter(({ text }) => currencyOf(text));
  const odd = priced.find(({ text }) => currencyOf(text) !== currencyOf(priced[0].text));
  if (!odd) return;
  const message = `${show(odd.text)} is in another currency than ${show(priced[0].text)} above`;
  throw faultAt(sheet, odd.row, message, "invalid-weight", odd.label);
}

/** A label may have its weight in one of its cells, or the same in several. */
export function readWeightCells(sheet: Sheet, cells: readonly WeightCell[], what = "weight"): Map<string, number> {
  checkOneCurrency(sheet, cells);
  const mark = decimalMarkOf(sheet, cells);
  const weights = new Map<string, number>();
  for (const { label, text, row } of cells) {
    if (text === "") continue;
    const weight = valueOf(text, mark);
    const earlier = weights.get(label) ?? weight;
    if (!isWeight(weight)) {
      const message = `the ${what} of ${show(label)} must be ${WEIGHT_RULE}, with "${mark}" as its decimal mark, not ${show(text)}`;
      throw faultAt(sheet, row, message, "invalid-weight", label);
    }
    if (earlier !== weight)
      throw faultAt(
        sheet,
        row,
        `${show(label)} ${what === "weight" ? "weighs" : `has the ${what}`} ${weight} here, but ${earlier} above`,
        "invalid-weight",
        label,
      );
    weights.set(label, weight);
  }
  const blank = cells.find(({ label }) => !weights.has(label));
  if (blank)
    throw faultAt(sheet, blank.row, `the weight of ${show(blank.label)} is missing`, "invalid-weight", blank.label);
  return weights;
}
