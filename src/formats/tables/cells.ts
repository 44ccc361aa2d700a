// What cells say: numbers as people write them, marks for yes and no, lists, and runs.

const SPELLINGS = {
  ".": /^[+-]?((\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ",": /^[+-]?((\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

export type Mark = keyof typeof SPELLINGS;

const MONEY =
  "(?:US|CA?|AU?|NZ|HK|R)?\\$|[\xa3\xa5\u20a0-\u20bf]|EUR|USD|GBP|CHF|CAD|AUD|JPY|INR|SEK|NOK|DKK|PLN|CZK|kr\\.?|Rs\\.?|z\u0142|K\u010d";
/** Before the digits, where a sign may precede it, or after them. "CAD1" is a label. */
const CURRENCY = new RegExp(
  `(?<=^[-+\u2212]?)(?:${MONEY})(?:\\s{1,20}|(?<![a-zA-Z])|(?=\\d+[.,]))(?=[-\\d.,])|(?<=\\d|\\d[.,][-\u2013])\\s?(?:${MONEY})$`,
);

const START = new RegExp(`^(?:[-+\u2212.,\\d]|${MONEY})`);

export const currencyOf = (cell: string): string | undefined =>
  CURRENCY.exec(cell)?.[0].trim().replace("EUR", "\u20ac");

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

const YES = /^(1([.,]0*)?(e\+?0+)?|x|y|yes|true|\u2713|\u2714)$/i;
const NO = /^(-?0([.,]0*)?(e[+-]?\d+)?|-|n|no|false|)$/i;

export const isYes = (cell: string): boolean => cell === "1" || (cell !== "0" && YES.test(cell));
export const isNo = (cell: string): boolean => cell === "0" || (cell !== "1" && NO.test(cell));
export const isMark = (cell: string): boolean => isYes(cell) || isNo(cell);

/** A mark as programs write it. People's marks, such as x and n, are also common names. */
export const isBit = (cell: string): boolean => isMark(cell) && /^(-?\d|true|false)/i.test(cell);
export const isZero = (cell: string): boolean => isNo(cell) && isBit(cell);

/** A mark, or a count or a weight, which says yes unless it is 0. */
export const isEntry = (cell: string): boolean => isMark(cell) || isNumber(cell);

/** The T and F of R and of some databases, as marks. */
export function spelledOut(cell: string): string {
  return cell === "T" || cell === "t" ? "true" : cell === "F" || cell === "f" ? "false" : cell;
}

/** One item of a list as Python prints it, without the list's brackets and its own quotes. */
export function bare(item: string): string {
  return item
    .replace(/^[[({]|[\])}]$/g, "")
    .trim()
    .replace(/^(['"])(.*)\1$/, "$2");
}

/** The items that a cell or a line lists. A separator with \s* around it would be slow on a long run of blanks. */
export function itemsOf(list: string, separator: RegExp | string): string[] {
  return list
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

export function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** 0, 1, 2 and so on, or the same from 1. */
export function isRun(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, i) => cell === String(first + i)));
}

/** Such as 101, 101, 102, 103, 104. Smaller ones may well be the weights of an example. */
export function areSerialNumbers(cells: readonly string[]): boolean {
  const numbers = Array.from(new Set(cells), Number);
  return numbers.length > 3 && numbers[0] > 99 && numbers.every((number, i) => number === numbers[0] + i);
}
