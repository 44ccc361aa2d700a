// Fewer elements that say the same. No set is touched, so every answer keeps its cost, and none is lost.

import { pace } from "../../base/runtime/clock";
import { Bytes, gather, newInts, roomForInts, upTo } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";
import { Graph } from "../graph/graph";
import { Domain } from "../linear/domain";
import { Program } from "../linear/program";
import { CliqueCover, fullCoverTicks } from "../sets/clique-cover";
import { Elements, Needs, Polish } from "./needs";

/** The needs of a graph, from cliques that hold all its edges: a packing takes one of each, and a cover leaves one out. */
export function overCliques(needs: Needs, cliques: Lists): Needs {
  const elements = Elements.blank(cliques.count);
  for (let clique = 0; clique < cliques.count; clique++) {
    if (needs.polish == Polish.Add) elements.capacities[clique] = 1;
    else elements.demands[clique] = cliques.size(clique) - 1;
  }
  return needs.over(cliques, elements);
}

/** Maximal cliques are fewer than edges, and bound far better. Anything but a graph comes back as it is. */
export function withMaximalCliques(needs: Needs): Needs {
  if (!needs.graph) return needs;
  const graph = <Graph>needs.graph;
  const cover = new CliqueCover(graph, fullCoverTicks(graph));
  return cover.complete ? overCliques(needs, cover.cliques) : needs;
}

function hashOf(holders: Lists, element: i32): u32 {
  let hash: u32 = 0;
  for (let i = holders.start(element); i < holders.end(element); i++)
    hash = rotl<u32>((hash + holders.items[i] + 1) * 0x9e3779b1, 15);
  return hash;
}

function areTwins(needs: Needs, a: i32, b: i32): bool {
  const holders = needs.holders;
  const elements = needs.elements;
  if (holders.size(a) != holders.size(b) || elements.demands[a] != elements.demands[b]) return false;
  for (let k = 0; k < holders.size(a); k++)
    if (holders.items[holders.start(a) + k] != holders.items[holders.start(b) + k]) return false;
  return true;
}

/** The sum of two multiples of the step. A sum of decimals is rounded to be one, so that its step is still found. */
function sumOf(a: f64, b: f64, step: f64): f64 {
  return step == floor(step) ? a + b : nearest((a + b) * 1e9) / 1e9;
}

/** The fates, with what follows from the limits alone. */
function fatesUnderLimits(needs: Needs): Bytes {
  const domain = new Domain(needs.limits);
  domain.fixAll(needs.fates);
  domain.propagate();
  return domain.fates;
}

/** `step` is that of the costs and penalties, or 0. */
export function condensed(needs: Needs, step: f64): Needs {
  const holders = needs.holders;
  const given = needs.elements;
  const costs = needs.limits.costs.clone();
  const capacities = given.capacities.clone();
  const penalties = given.penalties.clone();
  const values = given.values.clone();
  const kept = roomForInts(holders.count);
  // One more than each element that is kept, by the hash of its holders.
  const table = newInts(2 * holders.count + 1);
  const allowed: Bytes | null = step == 0 ? fatesUnderLimits(needs) : null;
  let count = 0;
  let offset: f64 = 0;
  for (let element = 0; element < holders.count; element++) {
    const size = holders.size(element);
    // A penalty that every answer pays would only hide the others in its rounding.
    if (allowed && !given.isHard(element) && !needs.canMeet(element, allowed)) {
      offset += penalties[element];
      penalties[element] = 0;
    }
    const isSoft = given.isSoft(element) && penalties[element] + values[element] > 0;
    pace(12 + 3 * size);
    const isAsked = isSoft || (given.isHard(element) && given.demands[element] > 0);
    if (!isAsked && capacities[element] >= size) continue;
    // It is short just when its one holder is out, so that set can carry the penalty. A step keeps the difference exact.
    if (isSoft && size == 1 && given.demands[element] == 1 && values[element] == 0 && step > 0) {
      const set = holders.items[holders.start(element)];
      costs[set] = sumOf(costs[set], -penalties[element], step);
      offset = sumOf(offset, penalties[element], step);
      continue;
    }
    let slot = hashOf(holders, element) % table.length;
    while (table[slot] && !areTwins(needs, table[slot] - 1, element)) slot = (slot + 1) % table.length;
    const twin = table[slot] - 1;
    if (twin < 0) {
      table[slot] = (kept[count++] = element) + 1;
      continue;
    }
    // Elements with the same holders and the same demand are short together.
    capacities[twin] = min(capacities[twin], capacities[element]);
    penalties[twin] = sumOf(penalties[twin], penalties[element], step);
    values[twin] += values[element];
  }
  kept.truncate(count);
  const elements = new Elements(
    gather<i32>(given.demands, kept),
    gather<i32>(capacities, kept),
    gather<f64>(penalties, kept),
    gather<f64>(values, kept),
    given.spare,
  );
  const rest = holders.restrict(kept, upTo(needs.setCount));
  const limits = new Program(needs.limits.rows, costs);
  const result = new Needs(rest.transpose(needs.setCount), rest, elements, limits, needs.fates, needs.polish);
  result.offset = offset;
  return result;
}
