// The values of flags, from text.

import { InvalidArgumentError } from "commander";
import { NO_LIMIT } from "../formats/side/cells.ts";
import { DEFAULT_WEIGHT, isWeight } from "../problems/weights.ts";
import type { Seed } from "../support/random.ts";

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function toNumber(text: string): number {
  const value = Number(text);
  if (text.trim() === "" || !Number.isFinite(value)) throw new InvalidArgumentError("It must be a number.");
  return value;
}

export function toLimit(text: string): number {
  const value = toNumber(text);
  if (value < 0) throw new InvalidArgumentError("It must not be negative.");
  return value;
}

/** Like `toLimit`, but there may be none. */
export function toBound(text: string): number {
  return NO_LIMIT.test(text) ? Infinity : toLimit(text);
}

export function toDefaultWeight(text: string): number | "error" {
  if (text === "error") return text;
  if (text.trim() !== "" && isWeight(Number(text))) return Number(text);
  throw new InvalidArgumentError(`It must be ${DEFAULT_WEIGHT[0]}.`);
}

export function toSeed(text: string): Seed {
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** Adds one `name=value` to those before it. A value is JSON where it can be, and otherwise text. */
export function addParameter(text: string, earlier: Readonly<Record<string, unknown>> = {}): Record<string, unknown> {
  const match = /^([^=]+)=(.+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("It must be name=value.");
  const [, name, value] = match;
  try {
    return { ...earlier, [name]: JSON.parse(value) as unknown };
  } catch {
    return { ...earlier, [name]: Number.isNaN(Number(value)) ? value : Number(value) };
  }
}
