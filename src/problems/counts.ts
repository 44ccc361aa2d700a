// How many picks hold each element. A repeated member or edge counts once.

import { IntList } from "../support/int-list.ts";
import { newInts } from "../support/small-arrays.ts";
import { byRows, inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
import { coveredOf, type GraphModel, type SetsModel, type State } from "./model.ts";

function* countDominators({ ends, base, isDirected }: GraphModel, state: State, counts: Int32Array): Steps<void> {
  // Each picked vertex's arcs are a chain, so that repeats can be told.
  const firsts = newInts(state.length).fill(-1);
  const arcs = new IntList();
  const chain = (start: number, end: number): void => {
    for (let i = start; i < end; i++) {
      const tail = ends[i] - base;
      if (!state[tail] || (isDirected && i & 1)) continue;
      arcs.push(ends[i ^ 1] - base);
      arcs.push(firsts[tail]);
      firsts[tail] = arcs.length - 2;
    }
  };
  yield* inStretches(ends.length, chain, NUMBERS_PER_STEP);
  const links = arcs.finish();
  const lastTails = newInts(state.length).fill(-1);
  yield* inStretches(state.length, (start, end) => {
    for (let tail = start; tail < end; tail++) {
      counts[tail] += state[tail];
      lastTails[tail] = tail;
      for (let at = firsts[tail]; at >= 0; at = links[at + 1]) {
        counts[links[at]] += Number(lastTails[links[at]] !== tail);
        lastTails[links[at]] = tail;
      }
    }
  });
}

export function* countsOf(model: GraphModel | SetsModel, state: State): Steps<Int32Array> {
  const counts = newInts(coveredOf(model).count);
  if (model.shape === "graph") {
    yield* countDominators(model, state, counts);
    return counts;
  }
  const { offsets, members, base, picksElements } = model;
  // One more than the last set that had each element.
  const lastSets = newInts(model.elements.count);
  yield* byRows(offsets, (set) => {
    if (!picksElements && !state[set]) return;
    for (let i = offsets[set]; i < offsets[set + 1]; i++) {
      const element = members[i] - base;
      if (lastSets[element] > set) continue;
      lastSets[element] = set + 1;
      if (picksElements) counts[set] += state[element];
      else counts[element]++;
    }
  });
  return counts;
}
