import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";

const PLACE = /<!-- table: ([\w-]+) -->[^]*?<!-- end -->/g;

/** Every table must have one place and every place a table, so that nothing is left from an earlier run. */
export function withTables(page: string, tables: ReadonlyMap<string, string>): string {
  const places = [...page.matchAll(PLACE)].map(([, name]) => name).sort();
  const names = [...tables.keys()].sort();
  if (places.join() !== names.join())
    throw new Error(`the page has places for ${places.join(", ")}, but the run made ${names.join(", ")}`);
  return page.replace(PLACE, (_, name: string) => `<!-- table: ${name} -->\n\n${tables.get(name)}\n\n<!-- end -->`);
}

export async function rewritePage(url: URL, tables: ReadonlyMap<string, string>): Promise<void> {
  const filepath = fileURLToPath(url);
  const page = withTables(readFileSync(filepath, "utf8"), tables);
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}
