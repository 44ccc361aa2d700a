// Changes defaults in the kernel's table of settings, for a benchmark.

export const SETTINGS = "assembly/base/tuning/settings.ts";

/**
 * The table's text, with a change such as `Turns.SHARE=16`.
 * @type {(table: string, change: string) => string}
 */
export function withSetting(table, change) {
  const [, group, name, value] = /^(\w+)\.(\w+)=(\S+)$/.exec(change) ?? [];
  const line = new RegExp(`(namespace ${group} \\{[^}]*? ${name}(?:: \\w+)? = )[^;]+(; // \\[(\\S+), (\\S+)\\])`);
  const [, , , least, most] = line.exec(table) ?? [];
  if (!least) throw new Error(`${change} names no setting of ${SETTINGS}`);
  if (!(Number(value) >= Number(least) && Number(value) <= Number(most)))
    throw new Error(`${group}.${name} must be from ${least} to ${most}, not ${value}`);
  return table.replace(line, (_, before, after) => `${before}${Number(value)}${after}`);
}
