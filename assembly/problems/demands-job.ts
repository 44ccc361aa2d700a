import { MINIMISE } from "../base/answers/incumbent";
import { IN, OUT } from "../base/answers/reduction";
import { Bytes, Ints, newInts, Reals } from "../base/structures/flat";
import { Rows } from "../base/structures/matrix";
import { overCliques } from "../encodings/demands/condense";
import { Elements, Needs, Polish } from "../encodings/demands/needs";
import { Tally } from "../encodings/demands/tally";
import { graphOf } from "../encodings/graph/build";
import { settleLoops } from "../encodings/graph/settle";
import { Program } from "../encodings/linear/program";
import { pairsOf } from "../encodings/sets/recode";
import { GraphKind } from "./graph-job";
import { Job } from "./job";
import { SystemJob } from "./sets-job";

/** A problem with demands, capacities, penalties or limits. Its weights are costs, whatever its sense. */
export abstract class NeedsJob extends Job {
  needs: Needs | null = null;

  constructor(
    costs: Reals,
    private readonly limits: Rows,
  ) {
    super(costs, MINIMISE);
  }

  /** Null if that shows the problem to be infeasible. */
  protected abstract encode(limits: Program): Needs | null;

  prepare(): Needs | null {
    return (this.needs = this.encode(new Program(this.limits, this.incumbent.weights)));
  }

  run(): void {
    const needs = this.prepare();
    if (needs != null && !needs.lacksHolders()) this.method.solveNeeds(needs, this.initial, this.incumbent);
    else this.incumbent.close();
  }

  polish(state: Bytes): void {
    const tally = Tally.of(this.needs!, state);
    tally.polish();
    state.copyFrom(tally.chosen);
  }
}

/** The sets of a plain job, whose elements ask for something else. */
@final
class LimitedSetsJob extends NeedsJob {
  constructor(
    private readonly plain: SystemJob,
    limits: Rows,
    private readonly elements: Elements,
    private readonly polishing: Polish,
  ) {
    super(plain.incumbent.weights, limits);
  }

  protected encode(limits: Program): Needs | null {
    const system = this.plain.encode(limits.costs);
    return new Needs(system.members, system.holders, this.elements, limits, this.fates, this.polishing);
  }
}

@final
class LimitedGraphJob extends NeedsJob {
  constructor(
    private readonly kind: GraphKind,
    costs: Reals,
    private readonly ends: Ints,
    limits: Rows,
  ) {
    super(costs, limits);
  }

  protected encode(limits: Program): Needs | null {
    const isCover = this.kind == GraphKind.VertexCover;
    const isClique = this.kind == GraphKind.Clique;
    if (!isClique && !settleLoops(this.ends, this.fates, isCover ? IN : OUT)) return null;
    const graph = graphOf(this.ends, limits.costs, isClique);
    const edges = pairsOf(graph.complemented ? newInts(0) : graph.edgeEnds());
    const bare = new Needs(edges, edges, Elements.blank(0), limits, this.fates, isCover ? Polish.Drop : Polish.Add);
    const needs = overCliques(bare, edges);
    needs.graph = graph;
    return needs;
  }
}

export function limitedGraphJob(kind: GraphKind, costs: Reals, ends: Ints, limits: Rows): Job {
  return new LimitedGraphJob(kind, costs, ends, limits);
}

export function newElements(demands: Ints, capacities: Ints, penalties: Reals, values: Reals, spare: f64): Elements {
  return new Elements(demands, capacities, penalties, values, spare);
}

/** The plain job's weights must be costs. */
export function limitedSetsJob(plain: SystemJob, limits: Rows, elements: Elements, polish: Polish): Job {
  return new LimitedSetsJob(plain, limits, elements, polish);
}
