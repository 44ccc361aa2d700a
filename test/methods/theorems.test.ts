// What the five papers prove, held against the networks and steps that the kernel really uses.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createNetwork } from "../../src/network/index.ts";
import { copyOut } from "../../src/network/links.ts";
import { drawnGraphs, drawnSystems } from "../support/arbitraries.ts";
import { bruteForce, isFeasible, objectiveOf } from "../support/brute-force.ts";
import { graphIn, probing, systemIn } from "../support/probes.ts";
import { runsOf } from "../support/runs.ts";

const SETTINGS = { seed: 1, numRuns: runsOf(40) };

const graphs = drawnGraphs(8);

const statesOf = (size) =>
  Array.from({ length: 1 << size }, (_, mask) => Array.from({ length: size }, (_, i) => (mask >> i) & 1));
const picked = (state, value = 1) => [...state.keys()].filter((unit) => state[unit] === value);
const isStable = (network, state) => state.every((_, unit) => network.energyChange(state, unit) >= 0);
const lowest = (items, key) => items.reduce((best, item) => (key(item) < key(best) ? item : best));

/** The network that a probe builds. */
function built(build) {
  const { thresholds, offsets, units, weights } = probing((kernel, exports) => {
    const address = build(kernel, exports);
    return copyOut(kernel, address, exports.probeSize(address));
  });
  const links = [...thresholds.keys()].flatMap((i) =>
    [...units.slice(offsets[i], offsets[i + 1])].map((j, k) => [i, j, weights[offsets[i] + k]]),
  );
  const network = createNetwork({ thresholds, connections: links.filter(([i, j]) => i < j) });
  expect(links.every(([i, j, weight]) => network.weight(i, j) === weight)).toBe(true);
  return network;
}

describe("boltzmann", () => {
  test("the stable states are the maximal independent sets, and consensus is their weight (Theorems 1 and 2)", () => {
    const property = fc.property(graphs, (problem) => {
      const network = built((kernel, exports) => exports.probeBoltzmannGraph(graphIn(kernel, problem), 0.1));
      for (const state of statesOf(network.size)) {
        const set = picked(state);
        const feasible = isFeasible(problem, set);
        const maximal = feasible && picked(state, 0).every((v) => !isFeasible(problem, [...set, v]));
        expect(isStable(network, state)).toBe(maximal);
        if (feasible) expect(-network.energy(state) + 0).toBe(objectiveOf(problem, set));
      }
    });
    fc.assert(property, SETTINGS);
  });

  test("with Θ = Σc, the best packing is the best partition, and order is preserved (Theorems 3 and 4)", () => {
    const property = fc.property(drawnSystems("planted-partition", 8, 6), (problem) => {
      const theta = objectiveOf(problem, [...problem.sets.keys()]);
      const network = built((kernel, exports) => exports.probeBoltzmannSets(systemIn(kernel, problem), theta, 0.1));
      const states = statesOf(network.size);
      const best = picked(lowest(states, (state) => network.energy(state)));
      expect(isFeasible(problem, best)).toBe(true);
      expect(objectiveOf(problem, best)).toBe(bruteForce(problem));
      for (const state of states.filter((state) => isFeasible(problem, picked(state)))) {
        expect(-network.energy(state)).toBe(theta * problem.elements - objectiveOf(problem, picked(state)));
      }
    });
    fc.assert(property, SETTINGS);
  });

  test("in every stable state of the covering network, the units that are off are a cover", () => {
    const property = fc.property(drawnSystems("random-cover", 7, 6), (problem) => {
      const network = built((kernel, exports) => exports.probeBoltzmannSets(systemIn(kernel, problem), 0, 0.1));
      const stable = statesOf(network.size).filter((state) => isStable(network, state));
      expect(new Set(stable.map((state) => isFeasible(problem, picked(state, 0))))).toEqual(new Set([true]));
    });
    fc.assert(property, SETTINGS);
  });

  test("units that update in parallel are never adjacent", () => {
    const property = fc.property(graphs, (problem) => {
      const classOf = probing((kernel, exports) =>
        kernel.intsAt(exports.probeClasses(graphIn(kernel, problem)), problem.vertices).slice(),
      );
      expect(problem.edges.filter(([u, v]) => classOf[u] === classOf[v])).toEqual([]);
    });
    fc.assert(property, SETTINGS);
  });
});

describe("adaptive", () => {
  test("exactly the broken clauses' penalties rise, and a feasible state is reached (Theorems 1 and 2)", () => {
    const property = fc.property(graphs, fc.boolean(), fc.constantFrom(1, 0.5), ({ vertices, edges }, asGraph, step) =>
      probing((kernel, exports) => {
        const pairs = kernel.copyInts(edges.flat().map((v) => 2 * v + 1));
        const clauses = exports.probeClauses(pairs, kernel.copyReals(Array(vertices).fill(1)), asGraph);
        const network = exports.probeAdaptive(clauses, step);
        const bound = ((edges.length + 1) * (10 + Math.log(edges.length + 1))) / step;
        let before = edges.flat().fill(1);
        for (let sweep = 0, offenders = 1; offenders > 0; sweep++) {
          expect(sweep).toBeLessThan(2 * bound);
          offenders = exports.probeAdaptiveStep(network);
          const values = kernel.bytesAt(exports.probeValues(network), vertices).slice();
          const isBroken = ([u, v]) => values[u] & values[v];
          const after = [...kernel.intsAt(exports.probePenalties(network, clauses), before.length)].map(
            (n) => n * step,
          );
          expect(after).toEqual(before.map((penalty, i) => penalty + step * isBroken(edges[i >> 1])));
          expect(offenders).toBe(new Set(edges.filter(isBroken).flat()).size);
          before = after;
        }
      }),
    );
    fc.assert(property, SETTINGS);
  });
});

describe("multiscale", () => {
  /** The actual units come element by element, each element's sets in order. */
  const actualUnits = ({ sets, elements }) =>
    [...Array(elements).keys()].flatMap((element) =>
      [...sets.keys()].filter((set) => sets[set].includes(element)).map((set) => ({ element, set })),
    );
  const groupsOf = (problem) =>
    problem.sets.map((_, set) => picked(actualUnits(problem).map((unit) => Number(unit.set === set))));
  const fineNetwork = (problem) => built((kernel, exports) => exports.probeFineNetwork(systemIn(kernel, problem)));

  test("partitions are stable on both scales, lower than all else, and in the order of their costs (Propositions 2 and 3)", () => {
    const property = fc.property(drawnSystems("planted-partition", 7, 5), (problem) => {
      const fine = fineNetwork(problem);
      const zero = Array(fine.size).fill(0);
      const coarse = fine.coarsen(zero, groupsOf(problem));
      const byEnergy = statesOf(coarse.size).sort((a, b) => coarse.energy(a) - coarse.energy(b));
      const partitions = byEnergy.filter((state) => isFeasible(problem, picked(state)));
      expect(byEnergy.slice(0, partitions.length)).toEqual(partitions);
      const costs = partitions.map((state) => objectiveOf(problem, picked(state)));
      expect(costs).toEqual(costs.toSorted((a, b) => a - b));
      expect(costs[0]).toBe(bruteForce(problem));
      for (const state of partitions) {
        expect(isStable(coarse, state)).toBe(true);
        expect(isStable(fine, [...fine.expand(zero, groupsOf(problem), state)])).toBe(true);
      }
    });
    fc.assert(property, SETTINGS);
  });

  test("a stable state of the covering network has k units on in each row, so it is a cover", () => {
    const property = fc.property(drawnSystems("random-cover", 7, 6), fc.nat(), (problem, seed) => {
      const fine = fineNetwork(problem);
      const units = actualUnits(problem);
      expect(fine.size).toBe(2 * units.length - problem.elements);
      const state = fine.descend(fine.sample(Array(fine.size).fill(0), { temperature: 1000, trials: 200, seed }));
      expect(picked(state)).toHaveLength(units.length);
      expect(new Set(units.filter((_, unit) => state[unit]).map(({ element }) => element)).size).toBe(problem.elements);
    });
    fc.assert(property, SETTINGS);
  });
});

describe("attraction", () => {
  test("the energy never rises at a small step, and does fall (Proposition 2)", () => {
    const property = fc.property(
      graphs.filter(({ edges }) => edges.length > 0),
      (problem) =>
        probing((kernel, exports) => {
          const { weights, edges } = problem;
          const dynamics = exports.probeAttraction(graphIn(kernel, problem), 1, 0.05 / Math.max(...weights), 0.5);
          // −Σ w_i / (δ_i + 1) (s_i² / 2 + s_i), where s_i sums r towards vertex i: its gradient in r_ij is U_i − U_j.
          const energy = (pulls) =>
            weights.reduce((total, weight, v) => {
              const degree = edges.filter((edge) => edge.includes(v)).length;
              return total - (weight / (degree + 1)) * (pulls[v] ** 2 / 2 + pulls[v]);
            }, 0);
          const energies = Array.from({ length: 150 }, () =>
            energy(kernel.realsAt(exports.probeAttractionStep(dynamics), weights.length)),
          );
          expect(Math.max(...energies.slice(1).map((next, i) => next - energies[i]))).toBeLessThan(
            1e-6 * Math.max(...weights),
          );
          expect(energies.at(-1)).toBeLessThan(energies[0]);
        }),
    );
    fc.assert(property, SETTINGS);
  });
});

describe("annealing", () => {
  // Vertex 0 has three of the four edges, 1 has two, and 3 has one.
  const problem = {
    weights: [1, 1, 1, 1],
    edges: [
      [0, 1],
      [0, 2],
      [0, 3],
      [1, 2],
    ],
  };
  const rates = (sign, intoCover) =>
    probing((kernel, exports) => {
      const shares = kernel.realsAt(exports.probeDegreeFactor(graphIn(kernel, problem), sign, intoCover, 2e6), 4);
      return [0, 1, 3].map((v) => shares[v]);
    });
  const near = (values) => values.map((value) => expect.closeTo(value, 2));

  test("a higher degree enters the cover more readily, and leaves it less readily, by (6)", () => {
    expect(rates(1, true)).toEqual(near([3, 2, 1].map((degree) => Math.exp(-(1 - degree / 4)))));
    expect(rates(1, false)).toEqual(near([3, 2, 1].map((degree) => Math.exp(-(1 + degree / 4)))));
  });

  test("plain annealing ignores the degree", () => {
    expect([...rates(0, true), ...rates(0, false)]).toEqual(near(Array(6).fill(Math.exp(-1))));
  });
});

test("the kernel's ln, tanh and thresholds keep their stated errors", () => {
  probing((_, exports) => {
    for (let x = 1e-15; x < 1e3; x *= 1.07) {
      expect(Math.abs(exports.probeLn(x) / Math.log(x) - 1)).toBeLessThan(1e-13);
      expect(Math.abs(exports.probeTanh(x) / Math.tanh(x) - 1)).toBeLessThan(1e-4);
      expect(Math.abs(exports.probeTanh(-x) / Math.tanh(-x) - 1)).toBeLessThan(1e-4);
    }
    for (let step = 1; step < 2 ** 23; step += 2 * Math.ceil(step / 200)) {
      for (const u of [step / 2 ** 24, 1 - step / 2 ** 24]) {
        expect(Math.abs(exports.probeThreshold(u * 2 ** 32, true) - Math.log(u / (1 - u)))).toBeLessThan(3e-4);
        expect(Math.abs(exports.probeThreshold(u * 2 ** 32, false) - Math.log(u))).toBeLessThan(3e-4);
        expect(exports.probeThreshold(u * 2 ** 32, false)).toBeLessThan(0);
      }
    }
  });
});
