import seedrandom from "seedrandom/lib/alea.js";
import { setsPicture } from "../pictures/any-problem.ts";
import type { Scene } from "../scene.ts";

const [TESTS, LINES] = [110, 160];

export function testSuite(): Scene {
  const random = seedrandom("tests");
  const below = (count: number): number => Math.floor(random() * count);
  const stretch = (): number[] => {
    const first = below(LINES + 6) - 6;
    return Array.from({ length: 3 + below(7) }, (_, i) => first + i).filter((line) => line >= 0 && line < LINES);
  };
  const sets = new Map(
    Array.from({ length: TESTS }, (_, test) => [
      `test ${test + 1}`,
      Array.from({ length: 1 + below(4) }, stretch).flat(),
    ]),
  );
  const weights = new Map(Array.from(sets, ([test, lines]) => [test, 2 + below(6) + (lines.length >> 1)]));
  return {
    title: "The smallest test suite",
    story:
      "Each row is a test, and its marks are the changed lines that it runs. Run every line in the fewest seconds: a weighted set cover.",
    measure: "seconds of testing",
    problem: { type: "set-cover", sets, weights },
    picture: setsPicture(sets, { set: "test", element: "line" }),
  };
}
