/** Prints a Markdown table a row at a time, so that a long run shows its results as they come. */
export class Table {
  private readonly widths: number[];

  /** Each heading with the width of its column; as pairs, if a heading repeats. */
  constructor(columns: Readonly<Record<string, number>> | [heading: string, width: number][]) {
    const pairs = Array.isArray(columns) ? columns : Object.entries(columns);
    this.widths = pairs.map(([heading, width]) => Math.max(heading.length, width));
    this.row(...pairs.map(([heading]) => heading));
    this.row(...this.widths.map((width) => "-".repeat(width)));
  }

  row(...cells: (string | number)[]): void {
    console.log(`| ${cells.map((cell, i) => String(cell).padEnd(this.widths[i])).join(" | ")} |`);
  }
}
