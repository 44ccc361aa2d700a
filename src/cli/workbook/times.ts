// A workbook keeps a date, a time or a duration as a number of days, and only the cell's format tells which.

import { elementsIn } from "./xml.ts";

export type TimeKind = "date" | "time" | "duration";

const DAY_SECONDS = 86_400;
/** A clock's format on more days than this hides a date. On fewer, it is a late hour, such as 24:00. */
const LONGEST_TIME = 366;
/** 1 January 1970, in each of the two systems. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };

function builtInKind(id: number): TimeKind | undefined {
  if (id === 46) return "duration";
  if ([18, 19, 20, 21, 32, 33, 45, 47].includes(id)) return "time";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : undefined;
}

function kindOf(format: string): TimeKind | undefined {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^[\]]*\]|general|(?<=s)\.0+/gi, "").split(";")[0];
  if (/[0#?]/.test(codes)) return undefined;
  if (/\[/.test(codes)) return "duration";
  return /[dy]/i.test(codes) ? "date" : /[hs]/i.test(codes) ? "time" : /m/i.test(codes) ? "date" : undefined;
}

/** By the number of a cell's style. */
export function timeKindsIn(styles: string): (TimeKind | undefined)[] {
  const formats = new Map(
    elementsIn(styles, "numFmt", "numFmts").map((format) => [format.numFmtId, format.formatCode]),
  );
  return elementsIn(styles, "xf", "cellXfs").map(({ numFmtId }) => {
    const format = formats.get(numFmtId);
    return format === undefined ? builtInKind(Number(numFmtId)) : kindOf(format);
  });
}

/** From ISO 8601, without the parts that are zero. */
export function shortened(moment: string): string {
  return moment
    .replace(/(\.0+)?Z?$/, "")
    .replace(/(?<=\d\d:\d\d):00$/, "")
    .replace(/T00:00$/, "")
    .replace("T", " ")
    .trim();
}

/** As 2026-03-01, 2026-03-01 08:20, 09:00 or 36:00:15. A date keeps an hour that its format hides, as labels differ by it. */
export function timeText(days: number, kind: TimeKind, system: keyof typeof EPOCHS): string {
  const milliseconds = Math.round(days * DAY_SECONDS * 1000);
  if (kind === "duration" || days < (kind === "time" ? LONGEST_TIME : 1)) {
    const hours = String(Math.floor(Math.abs(milliseconds) / 3_600_000)).padStart(2, "0");
    const rest = new Date(Math.abs(milliseconds) % 3_600_000).toISOString().slice(13);
    return shortened(`${days < 0 ? "-" : ""}${hours}${rest}`);
  }
  // Spreadsheets count a 29 February 1900.
  const epoch = EPOCHS[system] - Number(system === 1900 && days < 60);
  const date = new Date(milliseconds - epoch * DAY_SECONDS * 1000);
  return Number.isNaN(date.getTime()) ? String(days) : shortened(date.toISOString());
}
