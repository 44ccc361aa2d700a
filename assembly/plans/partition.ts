import { Incumbent } from "../base/answers/incumbent";
import { Plans, Shares } from "../base/tuning/settings";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { SetSystem } from "../encodings/sets/system";
import { Volume } from "../proof/bounds/volume";
import { SetsExact } from "../proof/depth-first/sets-exact";
import { FittingSearch } from "../search/sets/fitting-search";
import { Merger } from "../search/sets/merger";
import { NeighbourhoodSearch } from "../search/sets/neighbourhood-search";
import { HoleRounds } from "../search/wedelin/hole-rounds";
import { WholeRounds } from "../search/wedelin/whole-rounds";
import { Role } from "./proof-share";
import { proveSets } from "./prover";

export function searchPartition(system: SetSystem, incumbent: Incumbent, patience: Patience): void {
  const portfolio = new Portfolio(incumbent);
  const entries = i64(system.members.entries);
  const volume = new Volume(system, incumbent);
  const reduced = volume.prices.reduced;
  const isSmall = system.elementCount <= Plans.FEW_ELEMENTS;
  const isLight = isSmall && entries <= Plans.LIGHT_ENTRIES;
  portfolio.add("volume algorithm", volume, Shares.HALF);
  if (isSmall)
    portfolio.add(
      "depth-first search of sets",
      new SetsExact(system, incumbent),
      system.elementCount <= Plans.TINY_ELEMENTS ? Shares.MAJOR : Shares.TOKEN,
    );
  if (!portfolio.run(patience, Plans.OPENING * entries)) return;
  const merger = new Merger(system, reduced, incumbent);
  portfolio.add(
    "in-the-middle rounds",
    new WholeRounds(system, volume.prices, incumbent, merger),
    isLight ? Shares.HALF : Shares.TOKEN,
  );
  portfolio.add("in-the-middle rounds on holes", new HoleRounds(system, volume.prices, incumbent), Shares.FULL);
  portfolio.add("exact filling of holes", new NeighbourhoodSearch(system, reduced, incumbent), Shares.TOKEN);
  if (isSmall) portfolio.add("merging of partitions", merger, isLight ? Shares.HALF : Shares.TOKEN);
  if (!portfolio.run(patience, Plans.LONG_OPENING * entries)) return;
  if (!incumbent.found) portfolio.add("search for any partition", new FittingSearch(system, incumbent), Shares.MAJOR);
  proveSets(system, portfolio, patience, Role.Share);
}
