import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { Bytes } from "../../base/structures/flat";
import { SetSystem } from "../../encodings/sets/system";
import { Crossover } from "../annealing/crossover";

/** For a cover or a partition. */
@final
export class CoverCrossover extends Crossover {
  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(incumbent);
  }

  protected spread(set: i32, target: Bytes, donor: Bytes): void {
    const members = this.system.members;
    const holders = this.system.holders;
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      const element = members.items[i];
      let j = holders.start(element);
      while (j < holders.end(element) && !(target[holders.items[j]] & donor[holders.items[j]])) j++;
      spend(4 + holders.size(element));
      if (j == holders.end(element)) this.reachAll(holders, element);
    }
  }
}
