// The parts under branch and cut, each against plain arithmetic or another solver.

import seedrandom from "seedrandom";
import { describe, expect, test } from "vitest";
import { solve } from "yalps";
import { range, times } from "../support/lists.ts";
import { probing, rowsIn } from "../support/probes.ts";

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function drawing(seed) {
  const random = seedrandom(`linear ${seed}`);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  return { random, between, vector: (size, density) => times(size, () => (random() < density ? between(-6, 6) : 0)) };
}

describe("the domain", () => {
  /** Bounds are by literal: a variable's upper, and then its lower. Null if the row cannot hold. */
  function narrowedBy({ terms, lower, upper }, bounds) {
    const low = (i) => terms[i] * bounds[2 * i + Number(terms[i] > 0)];
    const high = (i) => terms[i] * bounds[2 * i + Number(terms[i] < 0)];
    const [least, most] = [low, high].map((end) => terms.reduce((sum, _, i) => sum + end(i), 0));
    if (least > upper || most < lower) return null;
    const narrowed = terms.flatMap((term, i) => {
      if (term === 0) return bounds.slice(2 * i, 2 * i + 2);
      const ends = [(upper - least + low(i)) / term, (lower - most + high(i)) / term];
      const [top, bottom] = [Math.floor(Math.max(...ends)), Math.ceil(Math.min(...ends))];
      return [Math.min(bounds[2 * i], top) + 0, Math.max(bounds[2 * i + 1], bottom) + 0];
    });
    return narrowed;
  }

  function fixpoint(rows, bounds) {
    const next = rows.reduce((known, row) => known && narrowedBy(row, known), bounds);
    if (!next || next.some((bound, i) => i % 2 === 1 && bound > next[i - 1])) return null;
    return String(next) === String(bounds) ? bounds : fixpoint(rows, next);
  }

  test("narrows whole bounds as far as its rows can, gives a true reason for each change, and undoes them", () => {
    const seen = { forced: 0, refuted: 0 };
    for (const seed of range(300)) {
      const { between, vector } = drawing(seed);
      const size = between(2, 7);
      const first = times(size, () => between(-20, 3)).flatMap((lower) => [lower + between(1, 40), lower]);
      const point = times(size, (i) => between(first[2 * i + 1], first[2 * i]));
      const rows = times(between(1, 5), () => vector(size, 0.6)).map((terms) => {
        return { terms, lower: dot(terms, point) - between(0, 30), upper: dot(terms, point) + between(0, 30) };
      });
      probing((kernel, exports) => {
        const domain = exports.probeDomain(rowsIn(kernel, rows), kernel.copyReals(first));
        const bounds = () => Array.from(kernel.realsAt(exports.probeBounds(domain), 2 * size), (bound) => bound + 0);
        expect([exports.probeTighten(domain, -1, 0), bounds()]).toEqual([1, fixpoint(rows, first)]);
        for (const literal of times(6, () => between(0, 2 * size - 1))) {
          const [before, depth] = [bounds(), exports.probeDepth(domain)];
          const bound = between(before[literal | 1], before[literal & ~1]);
          if (bound === before[literal]) continue;
          const expected = fixpoint(rows, before.with(literal, bound));
          const holds = exports.probeTighten(domain, literal, bound) === 1;
          expect(holds ? bounds() : null).toEqual(expected);
          seen.refuted += Number(!holds);
          for (let place = exports.probeDepth(domain) - 1; place > depth; place--) {
            const [moved, reason] = kernel.realsAt(exports.probeChange(domain, place), 2);
            const reached = bounds()[moved];
            exports.probeUndo(domain, place);
            const implied = narrowedBy(rows[reason], bounds())?.[moved] ?? reached;
            expect(moved % 2 === 1 ? implied >= reached : implied <= reached).toBe(true);
            seen.forced++;
          }
          exports.probeUndo(domain, depth);
          expect(bounds()).toEqual(before);
        }
      });
    }
    expect(Math.min(seen.forced / 500, seen.refuted / 10)).toBeGreaterThan(1);
  });
});

describe("the LU factors", () => {
  const unit = (size, row) => times(size, (i) => Number(i === row));

  /** The basis is a list of columns. */
  function expectSolves(kernel, factors, basis, side) {
    const solved = (isTransposed) => [
      ...kernel.realsAt(kernel.exports.probeSolve(factors, kernel.copyReals(side), isTransposed), side.length),
    ];
    const [x, y] = [solved(false), solved(true)];
    const scale = Math.max(1, ...x.map(Math.abs), ...y.map(Math.abs));
    const rowOf = (i) => basis.map((column) => column[i]);
    const misses = side.flatMap((value, i) => [dot(rowOf(i), x) - value, dot(basis[i], y) - value]);
    expect(Math.max(...misses.map(Math.abs)) / scale).toBeLessThan(1e-7);
  }

  /** Returns the factors, and the basis that they are of. */
  function factorise(kernel, columns, basics) {
    const address = kernel.copyInts(basics);
    const factors = kernel.exports.probeFactorise(
      rowsIn(
        kernel,
        columns.map((terms) => ({ terms })),
      ),
      address,
    );
    const kept = [...kernel.intsAt(address, basics.length)];
    return { factors, kept, basis: kept.map((basic) => columns[basic] ?? unit(basics.length, basic - columns.length)) };
  }

  test.each([
    [3, 1],
    [12, 0.8],
    [40, 0.1],
    [700, 0.003],
  ])(
    "of %d rows at a density of %d solve both ways, after updates too, and after those are undone",
    (size, density) => {
      let updates = 0;
      for (const seed of range(size > 100 ? 1 : 10)) {
        const { between, random, vector } = drawing(seed);
        const column = (row) => vector(size, density).with(row, between(1, 6));
        const basics = times(size, (i) => (random() < 0.2 ? size + i : i));
        probing((kernel, exports) => {
          const { factors, basis } = factorise(kernel, times(size, column), basics);
          const bases = [basis];
          for (const position of times(12, () => between(0, size - 1))) {
            const entering = column(position);
            if (exports.probeUpdate(factors, position, kernel.copyReals(entering)))
              bases.push(bases.at(-1).with(position, entering));
            expectSolves(kernel, factors, bases.at(-1), vector(size, 0.3));
          }
          updates += bases.length - 1;
          for (const kept of [bases.length >> 1, 0]) {
            exports.probeUndoUpdates(factors, kept);
            expectSolves(kernel, factors, bases[kept], vector(size, 1));
          }
        });
      }
      expect(updates).toBeGreaterThan(5);
    },
  );

  test("replace dependent columns with slacks", () => {
    const columns = [
      [1, 2, 0, 0],
      [0, 1, 3, 0],
      [1, 3, 3, 0],
      [0, 0, 0, 0],
    ];
    probing((kernel) => {
      const { factors, kept, basis } = factorise(kernel, columns, range(4));
      expect(kept.filter((basic) => basic >= 4)).toHaveLength(2);
      expectSolves(kernel, factors, basis, [1, -2, 3, 4]);
    });
  });
});

test("the simplex method agrees with YALPS as bounds change, and its safe bound is never past the optimum", () => {
  const seen = { solved: 0, refuted: 0 };
  for (const seed of range(80)) {
    const { between, random, vector } = drawing(seed);
    const size = between(3, 25);
    const [costs, point] = [vector(size, 0.9), times(size, random)];
    const rows = times(between(1, 15), () => vector(size, 0.4).with(between(0, size - 1), 2)).map((terms) => {
      const [lower, upper] = [Math.floor(dot(terms, point)), Math.ceil(dot(terms, point))];
      return [
        { terms, lower },
        { terms, upper },
        { terms, lower, upper },
      ][between(0, 2)];
    });
    probing((kernel, exports) => {
      const simplex = exports.probeSimplex(rowsIn(kernel, rows), kernel.copyReals(costs));
      for (const fixedShare of [0, 0.2, 0.6, 0.1]) {
        const fates = times(size, () => (random() < fixedShare ? between(0, 1) : 2));
        const all = [
          ...rows,
          ...fates.map((fate, i) => ({ terms: times(size, (k) => +(k === i)), lower: fate % 2, upper: +(fate > 0) })),
        ];
        const peer = solve({
          direction: "minimize",
          objective: "cost",
          constraints: all.map(({ lower, upper }, row) => [row, { min: lower, max: upper }]),
          variables: costs.map((cost, i) => [i, [["cost", cost], ...all.map(({ terms }, row) => [row, terms[i]])]]),
        });
        const [bound, ...values] = kernel.realsAt(exports.probeRelaxation(simplex, kernel.copyBytes(fates)), size + 1);
        seen[peer.status === "optimal" ? "solved" : "refuted"]++;
        expect(bound === Infinity ? "infeasible" : "optimal").toBe(peer.status);
        if (bound === Infinity) continue;
        expect(bound).toBeLessThanOrEqual(peer.result + 1e-7);
        expect([bound, dot(costs, values)]).toEqual([expect.closeTo(peer.result, 2), expect.closeTo(peer.result, 2)]);
        for (const { terms, lower = -Infinity, upper = Infinity } of all)
          expect(Math.max(lower - dot(terms, values), dot(terms, values) - upper)).toBeLessThan(1e-5);
      }
    });
  }
  expect(Math.min(seen.solved, seen.refuted)).toBeGreaterThan(40);
});
