import { Incumbent } from "../../base/answers/incumbent";
import { Bytes } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";
import { Crossover } from "../annealing/crossover";

@final
export class GraphCrossover extends Crossover {
  constructor(
    private readonly neighbours: Lists,
    incumbent: Incumbent,
  ) {
    super(incumbent);
  }

  protected spread(vertex: i32, _target: Bytes, _donor: Bytes): void {
    this.reachAll(this.neighbours, vertex);
  }
}
