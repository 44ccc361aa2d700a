import type { GeneratedSets } from "../../src/generate/index.ts";

/** The fewest sets in a partition, by exhaustive search; undefined if that would take more than `mostNodes`. */
export function fewestInPartition({ sets, elements }: GeneratedSets, mostNodes: number): number | undefined {
  const overlaps = sets.map((set) => {
    const held = new Set(set);
    return Uint8Array.from(sets, (other) => Number(other.some((element) => held.has(element))));
  });
  let fewest = Infinity;
  let nodes = 0;
  const search = (candidates: number[], open: number[], used: number): void => {
    if (open.length === 0) fewest = used;
    const largest = Math.max(0, ...candidates.map((set) => sets[set].length));
    if (open.length === 0 || used + Math.ceil(open.length / largest) >= fewest || ++nodes > mostNodes) return;
    const counts = new Int32Array(elements);
    for (const set of candidates) for (const element of sets[set]) counts[element]++;
    const rarest = open.reduce((best, element) => (counts[element] < counts[best] ? element : best));
    for (const set of candidates.filter((candidate) => sets[candidate].includes(rarest))) {
      const stillOpen = open.filter((element) => !sets[set].includes(element));
      if (used + 1 < fewest)
        search(
          candidates.filter((other) => !overlaps[set][other]),
          stillOpen,
          used + 1,
        );
    }
  };
  search([...sets.keys()], [...Array(elements).keys()], 0);
  return nodes > mostNodes ? undefined : fewest;
}
