/** Prints a Markdown table a row at a time, so that a long run shows its results as they come. */
export class Table {
  private readonly widths: number[];

  /** Each heading with the width of its column. */
  constructor(columns: Readonly<Record<string, number>>) {
    this.widths = Object.entries(columns).map(([heading, width]) => Math.max(heading.length, width));
    this.row(...Object.keys(columns));
    this.row(...this.widths.map((width) => "-".repeat(width)));
  }

  row(...cells: (string | number)[]): void {
    console.log(`| ${cells.map((cell, i) => String(cell).padEnd(this.widths[i])).join(" | ")} |`);
  }
}
