import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createNetwork } from "../../src/network/index.ts";
import { seededRandom } from "../../src/support/random.ts";
import { faultOf } from "../support/errors.ts";

const bits = (length) => fc.array(fc.nat(1), { minLength: length, maxLength: length });

/** A network, a state, a grouping with some units left out, and enough bits for a coarse state. */
const cases = fc.integer({ min: 1, max: 9 }).chain((size) => {
  const weight = fc.integer({ min: -9, max: 9 });
  return fc.record({
    thresholds: fc.array(weight, { minLength: size, maxLength: size }),
    connections: fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1), weight), { maxLength: 30, size: "max" }),
    state: bits(size),
    groups: fc
      .array(fc.nat(3), { minLength: size, maxLength: size })
      .map((of) => [0, 1, 2].map((k) => [...of.keys()].filter((i) => of[i] === k))),
    coarseBits: bits(size + 3),
  });
});

const check = (predicate) =>
  fc.assert(
    fc.property(cases, ({ thresholds, connections, ...rest }) =>
      predicate(createNetwork({ thresholds, connections }), rest, { thresholds, connections }),
    ),
    { seed: 1, numRuns: 200 },
  );

test("the energy is as defined", () => {
  check((network, { state }, { thresholds, connections }) => {
    const terms = [
      ...thresholds.map((theta, i) => theta * state[i]),
      ...connections.map(([i, j, w]) => w * state[i] * state[j]),
    ];
    expect(network.energy(state)).toBeCloseTo(-terms.reduce((sum, term) => sum + term), 9);
  });
});

test("a single or group update changes the energy by what was foretold (18)", () => {
  check((network, { state, groups }) => {
    for (const units of [0, ...groups]) {
      expect(network.energy(network.update(state, units)) - network.energy(state)).toBeCloseTo(
        network.energyChange(state, units),
        9,
      );
    }
  });
});

test("E = E* + Ê (7), and a coarse update equals its group update (Theorem 1)", () => {
  check((network, { state, groups, coarseBits }) => {
    const coarse = network.coarsen(state, groups);
    expect(coarse.size).toBe(groups.length + network.size - groups.flat().length);
    const coarseState = coarseBits.slice(0, coarse.size);
    const expanded = network.expand(state, groups, coarseState);
    expect(network.energy(expanded)).toBeCloseTo(network.energy(state) + coarse.energy(coarseState), 9);
    groups.forEach((group, k) =>
      expect(coarse.energyChange(coarseState, k)).toBeCloseTo(network.energyChange(expanded, group), 9),
    );
  });
});

test("a descent ends where no single update lowers the energy", () => {
  check((network, { state }) => {
    const settled = network.descend(state);
    expect(network.energy(settled)).toBeLessThanOrEqual(network.energy(state));
    expect(state.filter((_, unit) => network.energyChange(settled, unit) < 0)).toEqual([]);
  });
});

describe.each([
  ["sigmoid", (gain) => 1 / (1 + Math.exp(-gain))],
  ["metropolis", (gain) => Math.min(1, Math.exp(gain))],
])("%s acceptance", (acceptance, probabilityOf) => {
  const temperature = 2;

  function expectShare(count, total, probability) {
    expect(Math.abs(count - total * probability)).toBeLessThanOrEqual(
      4 * Math.sqrt(total * probability * (1 - probability)),
    );
  }

  test.each([-10, -4, -1, 0, 1, 6])("has its stated frequency at ΔC = %d", (gain) => {
    const network = createNetwork({ thresholds: [gain] });
    let count = 0;
    for (let seed = 0; seed < 4000; seed++)
      count += network.sample([0], { temperature, trials: 1, acceptance, seed })[0];
    expectShare(count, 4000, probabilityOf(gain / temperature));
  });

  test("visits a small network's states by the Boltzmann distribution", () => {
    const network = createNetwork({
      thresholds: [1, -2, 3],
      connections: [
        [0, 1, 2],
        [1, 2, 1.5],
        [0, 2, -4],
      ],
    });
    const visits = Array(8).fill(0);
    for (let seed = 0; seed < 8000; seed++) {
      const [a, b, c] = network.sample([0, 0, 0], { temperature, trials: 100, acceptance, seed });
      visits[a + 2 * b + 4 * c]++;
    }
    const odds = visits.map((_, mask) =>
      Math.exp(-network.energy([mask & 1, (mask >> 1) & 1, mask >> 2]) / temperature),
    );
    const total = odds.reduce((sum, term) => sum + term);
    visits.forEach((count, mask) => expectShare(count, 8000, odds[mask] / total));
  });
});

test.each([
  [() => createNetwork({ thresholds: [1], connections: [[0, 1, 1]] }), /no variable 1/],
  [() => createNetwork({ thresholds: [NaN] }), /NaN/],
  [() => createNetwork({ thresholds: [1], weights: [] }), /"weights"/],
  [(network) => network.energy([1]), /each of the 2 units/],
  [(network) => network.energy([1, 2]), /unit 1 must be 0 or 1/],
  [(network) => network.update([1, 0], 2), /no unit 2/],
  [(network) => network.coarsen([1, 0], [[0], [1, 0]]), /unit 0 is in both/],
  [(network) => network.sample([1, 0], { temperature: -1 }), /temperature/],
])("bad arguments are named: %#", (action, message) => {
  expect(faultOf(() => action(createNetwork({ thresholds: [1, 2] }))).message).toMatch(message);
});

test.each([
  ["bytes of one step", 0.6, [-1, 1]],
  ["bytes of several steps", 0.9, [-8, 1, 8, 8]],
  ["16-bit lanes", 0.6, [-100, 1, 90]],
  ["counts of equal links", 0.03, [-3]],
  ["fractions", 0.03, [-0.3, 0.7]],
])("fields that are kept as %s stay true over many flips", (_, density, weights) => {
  const random = seededRandom(1);
  const units = [...Array(333).keys()];
  const pairs = units.flatMap((i) => units.filter((j) => j > i && random() < density).map((j) => [i, j]));
  const connections = pairs.map((pair) => [...pair, weights[Math.floor(random() * weights.length)]]);
  const network = createNetwork({ thresholds: units.map(() => 4.5 - 2 * Math.floor(3 * random())), connections });
  const state = units.map(() => Number(random() < 0.6));
  const settled = network.descend(state);
  expect(Math.min(...units.map((unit) => network.energyChange(settled, unit)))).toBeGreaterThan(-1e-9);
  const groups = [units.slice(0, 200), units.slice(200, 300)];
  const coarse = network.coarsen(state, groups);
  const coarseState = Array(coarse.size).fill(1);
  const expected = network.energy(network.expand(state, groups, coarseState));
  expect(network.energy(state) + coarse.energy(coarseState)).toBeCloseTo(expected, 6);
});
