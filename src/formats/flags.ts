// The readers' messages name the command's flags. Here those become the options of `parse`.

import type { Offer } from "../support/errors.ts";
import { LAYOUTS } from "./options.ts";
import { type ParseOptions, RULES } from "./parse-options.ts";
import { formatNames } from "./registry.ts";

type Value = Offer["options"][string];

/** A flag, and what may be its value. A quotation comes first, as it is the file's own text. */
const FLAG = /"(?:[^"\\\n]|\\.)*"|(?<![^ (])--(no-)?([a-z][a-z-]*)(?: ("."|[.,]|\w[\w-]*(?:,\d+)*))?(\)| (?=--))?/g;

interface Setting {
  readonly name: string;
  /** Undefined where a message only speaks of the flag. */
  readonly value: Value | undefined;
  /** The part of the match that is the flag and its value. */
  readonly text: string;
}

function settingOf([, no = "", flag = "", word = "", end]: readonly (string | undefined)[]): Setting | undefined {
  const text = `--${no}${flag}`;
  if (/^m(ax|in)imize$/.test(flag)) return { name: "sense", value: flag, text };
  const name = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (!Object.hasOwn(RULES, name)) return undefined;
  const [, accepts] = RULES[name as keyof ParseOptions];
  if (accepts(true)) return { name, value: !no, text };
  const isChoice = accepts("any word") ? [...LAYOUTS, ...formatNames()].includes(word as never) : accepts(word);
  const isValue = word && (end !== undefined || /^[\d"]/.test(word) || isChoice);
  if (!isValue) return { name, value: undefined, text };
  const numbers = word.split(",").map(Number);
  const value = /^\d/.test(word) ? (accepts(numbers) ? numbers : numbers[0]) : word.replace(/^"(.)"$/, "$1");
  return { name, value, text: `${text} ${word}` };
}

/** The flags in a text such as "(--layout rows --no-header)". */
export function settingsIn(text: string): Setting[] {
  return Array.from(text.matchAll(FLAG), settingOf).filter((setting) => setting !== undefined);
}

/** For example, with `(layout: "rows", header: false)` for those flags. */
export function withOptionNames(message: string): string {
  return message.replace(FLAG, (...match: string[]) => {
    const setting = settingOf(match);
    if (!setting) return match[0];
    const { name, value, text } = setting;
    const option = value === undefined ? `the option ${name}` : `${name}: ${JSON.stringify(value)}`;
    return option + match[0].slice(text.length).replace(/^ $/, ", ");
  });
}
