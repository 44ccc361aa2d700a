import { show } from "../support/errors.ts";
import { asList, isMap, isRecord, isTypedArray } from "../support/guards.ts";

function copyByParts(value: unknown): unknown {
  if (typeof value === "function" || typeof value === "symbol") throw new TypeError(`${show(value)} cannot be copied`);
  if (Array.isArray(value)) return value.map(copyByParts);
  if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, copyByParts(item)]));
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyByParts(item)]));
  const members = asList(value);
  return members ? new Set(Array.from(members, copyByParts)) : value;
}

/** jsdom has no `structuredClone`. */
export function plainCopy(value: unknown): unknown {
  return typeof structuredClone === "function" ? structuredClone(value) : copyByParts(value);
}
