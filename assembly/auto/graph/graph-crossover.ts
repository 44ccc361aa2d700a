import { Incumbent } from "../../answer/incumbent";
import { Bytes } from "../../structures/flat";
import { Lists } from "../../structures/lists";
import { Crossover } from "../crossover";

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
