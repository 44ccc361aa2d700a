// This folder has random problems, written as other programs write them. None of it shares code with the readers.

import { seededRandom } from "../../../src/support/random.ts";
import { range } from "../lists.ts";

export const WORDS = "ash birch cedar elm fir gum hazel ivy juniper larch maple oak pine rowan teak willow".split(" ");
export const ANIMALS = "ant bee cat dog elk fox gnu hen ibis jay koi lynx mole newt owl pig".split(" ");

export function dice(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  return { random, below, among: (choices) => choices[below(choices.length)] };
}

export const table = (rows, delimiter = " ") => rows.map((cells) => `${cells.join(delimiter)}\n`).join("");
export const quoted = (cells) => cells.map((cell) => `"${cell}"`);
export const bits = ({ cells }) => cells.map((row) => row.map(Math.sign));
export const exponents = (rows) => rows.map((row) => row.map((cell) => cell.toExponential(18).replace("+", "+0")));

export function labelsOf(count, style, words) {
  if (style === "words") return words.slice(0, count);
  return style === "series" ? range(count, 1).map((i) => words[0][0] + i) : range(count, style);
}

export const STYLES = [0, 1, "words", "series"];

/** What a form keeps of the labels: all of them, those that have an edge, or only numbers from 0 or 1. */
export const [ALL, JOINED, FROM_0, FROM_1] = ["all", "joined", 0, 1];
