// Random problems in every form, read with no flag and under a name that says nothing.

import { describe, expect, test } from "vitest";
import { GRAPH_FORMS, meantGraph, randomGraph } from "../support/file-forms/graphs.ts";
import { meantQubo, QUBO_FORMS, randomQubo } from "../support/file-forms/qubos.ts";
import { meantSets, randomSets, SETS_FORMS } from "../support/file-forms/sets.ts";
import { attempt, problemsOffered } from "../support/flags.ts";
import { meaningOf } from "../support/meaning.ts";

const RUNS = Number(process.env.RUNS ?? 15);
/** These can be read in several ways whatever their size, or whenever they are as short as these are. */
const OFTEN_REFUSED = /counts|banner|no headings|transactions|^hMETIS$|Biq Mac|OR-Library/;

describe.each([
  ["a graph", GRAPH_FORMS, randomGraph, meantGraph],
  ["sets", SETS_FORMS, randomSets, meantSets],
  ["a QUBO", QUBO_FORMS, randomQubo, meantQubo],
])("%s", (_, forms, draw, meant) => {
  const files = (write) =>
    Array.from({ length: RUNS }, (_, seed) => {
      const drawn = draw(seed);
      const options = { type: drawn.type, file: "data" };
      const text = write(drawn);
      return { drawn, text, options, ...attempt(text, options) };
    });
  const entries = Object.entries(forms).map(([name, form]) => [name, ...form]);

  test.each(entries.filter(([, kept]) => !(kept instanceof RegExp)))(
    "as %s is the same problem, or a refusal whose flags lead to it",
    (name, kept, write) => {
      const all = files(write);
      for (const { drawn, text, options, problem, fault } of all) {
        const meaning = meaningOf(meant(drawn, kept));
        if (problem) expect(meaningOf(problem), text).toEqual(meaning);
        else if (fault.offers?.length > 0)
          expect(
            Array.from(problemsOffered(text, options, fault), (one) => meaningOf(one)),
            text,
          ).toContainEqual(meaning);
      }
      const read = all.filter(
        ({ problem, fault }) => problem || (OFTEN_REFUSED.test(name) && fault.offers?.length > 0),
      );
      expect(read.length).toBeGreaterThan(0.8 * RUNS);
    },
  );

  for (const [name, word, write] of entries.filter(([, kept]) => kept instanceof RegExp))
    test(`as ${name} is refused by name`, () => {
      for (const { text, fault } of files(write)) expect(fault?.message, text).toMatch(word);
    });
});
