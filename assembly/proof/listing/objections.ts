// Why an answer is not polished, in a form that rules out others like it.

import { Bytes, newBytes, upTo } from "../../base/structures/flat";
import { Needs, Polish } from "../../encodings/demands/needs";
import { Tally } from "../../encodings/demands/tally";
import { Outbox } from "./outbox";

/** Flags each set whose toggle could make an element keep polishing from toggling `set`. */
function flagByElements(tally: Tally, set: i32, flags: Bytes): void {
  const needs = tally.needs;
  const elements = needs.elements;
  const isDropped = needs.polish == Polish.Drop;
  for (let i = needs.members.start(set); i < needs.members.end(set); i++) {
    const element = needs.members.items[i];
    const count = tally.counts[element];
    const demand = elements.demands[element];
    // Whether this element can be spared depends on all the others.
    if (isDropped && count <= demand && elements.values[element] > 0) flags.fill(1);
    for (let j = needs.holders.start(element); j < needs.holders.end(element); j++) {
      const other = needs.holders.items[j];
      if (tally.chosen[other] == u8(isDropped) || (isDropped && count < demand)) flags[other] = 1;
    }
  }
  for (let other = 0; needs.isClique && other < flags.length; other++) flags[other] |= tally.chosen[other] ^ 1;
}

/** The same for the limits: those that move a sum the way that toggling `set` does. */
function flagByLimits(tally: Tally, set: i32, flags: Bytes): void {
  const rows = tally.needs.limits.rows;
  const columns = tally.needs.limits.columns;
  for (let i = columns.start(set); i < columns.end(set); i++) {
    const row = columns.items[i];
    const rises = f64(tally.needs.polish) * columns.values[i] > 0;
    if (!isFinite(rises ? rows.upper[row] : rows.lower[row])) continue;
    for (let j = rows.start(row); j < rows.end(row); j++)
      if ((rows.values[j] > 0 == !tally.chosen[rows.items[j]]) == rises) flags[rows.items[j]] = 1;
  }
}

/**
 * For sets that polishing would toggle, adds a list of sets to the outbox. Every polished answer differs from this one
 * in some set of each list. It adds none if the answer is polished, and never pauses.
 */
export function listObjections(needs: Needs, state: Bytes, outbox: Outbox): void {
  const tally = Tally.of(needs, state);
  const flags = newBytes(needs.setCount);
  const names = upTo(needs.setCount);
  for (let set = 0; set < needs.setCount && !outbox.isFull; set++) {
    if (!tally.isLoose(set)) continue;
    flags.clear();
    flags[set] = 1;
    flagByElements(tally, set, flags);
    flagByLimits(tally, set, flags);
    outbox.add(flags, names);
  }
}
