import type { Claim } from "./claims.ts";
import { markdownOf, type ResultsTable } from "./tables.ts";

/** What a run has measured. Each table is printed as it comes. */
export class Report {
  readonly claims: Claim[] = [];
  /** As Markdown, by the name that marks its place in the page. */
  readonly tables = new Map<string, string>();

  add(name: string, table: ResultsTable): void {
    const markdown = markdownOf(table);
    this.tables.set(name, markdown);
    console.log(`\n${markdown}`);
  }

  judge(method: string, ...claims: Omit<Claim, "method">[]): void {
    this.claims.push(...claims.map((claim) => ({ method, ...claim })));
  }
}
