import { readFileSync } from "node:fs";

/** Each row's cells by heading. */
export function readTsv<Heading extends string>(path: string): Record<Heading, string>[] {
  const [headings, ...rows] = readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(headings.map((name, i) => [name, row[i]])) as Record<Heading, string>);
}

export function numberIn(cell: string): number | undefined {
  const value = parseFloat(cell);
  return Number.isNaN(value) ? undefined : value;
}
