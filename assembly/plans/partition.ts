import { Incumbent } from "../base/answers/incumbent";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { SetSystem } from "../encodings/sets/system";
import { Volume } from "../proof/bounds/volume";
import { FEW_ELEMENTS, SetsExact } from "../proof/depth-first/sets-exact";
import { FittingSearch } from "../search/sets/fitting-search";
import { Merger } from "../search/sets/merger";
import { NeighbourhoodSearch } from "../search/sets/neighbourhood-search";
import { HoleRounds } from "../search/wedelin/hole-rounds";
import { WholeRounds } from "../search/wedelin/whole-rounds";
import { Role } from "./proof-share";
import { proveSets } from "./prover";

/** The searches start once there are rough prices, and have a while before branch and cut joins them. */
const PRICING_TICKS_PER_ENTRY: i64 = 200;
const OPENING_TICKS_PER_ENTRY: i64 = 1000;
/** With so few elements the tree is shallow, and exact search usually ends first. */
const PROVABLE_ELEMENTS = 64;
/** Beyond this, a round on the whole system costs as much as dozens on holes. */
const LIGHT_ENTRIES: i64 = 300_000;

export function searchPartition(system: SetSystem, incumbent: Incumbent, patience: Patience): void {
  const portfolio = new Portfolio(incumbent);
  const entries = i64(system.members.entries);
  const volume = new Volume(system, incumbent);
  const reduced = volume.prices.reduced;
  const isSmall = system.elementCount <= FEW_ELEMENTS;
  const isLight = isSmall && entries <= LIGHT_ENTRIES;
  portfolio.add("volume algorithm", volume, 0.5);
  if (isSmall)
    portfolio.add(
      "depth-first search of sets",
      new SetsExact(system, incumbent),
      system.elementCount <= PROVABLE_ELEMENTS ? 5 : 0.08,
    );
  if (!portfolio.run(patience, PRICING_TICKS_PER_ENTRY * entries)) return;
  const merger = new Merger(system, reduced, incumbent);
  portfolio.add(
    "in-the-middle rounds",
    new WholeRounds(system, volume.prices, incumbent, merger),
    isLight ? 0.75 : 0.1,
  );
  portfolio.add("in-the-middle rounds on holes", new HoleRounds(system, volume.prices, incumbent), 1);
  portfolio.add("exact filling of holes", new NeighbourhoodSearch(system, reduced, incumbent), 0.08);
  if (isSmall) portfolio.add("merging of partitions", merger, isLight ? 0.5 : 0.1);
  if (!portfolio.run(patience, OPENING_TICKS_PER_ENTRY * entries)) return;
  if (!incumbent.found) portfolio.add("search for any partition", new FittingSearch(system, incumbent), 5);
  proveSets(system, portfolio, patience, Role.Share);
}
