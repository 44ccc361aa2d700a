import { pace } from "../../base/runtime/clock";
import { Reals } from "../../base/structures/flat";
import { enter, leave } from "../../base/tuning/ledger";
import { Branching } from "../../base/tuning/settings";
import { Bounder, Verdict } from "./bounder";
import { Brancher } from "./branching";
import { Heuristics } from "./heuristics";
import { Node, OpenNodes } from "./nodes";
import { Scope } from "./scope";

/** Branch and bound below a root whose relaxation is solved. */
@final
export class Tree {
  private readonly scope: Scope;
  private readonly brancher: Brancher;
  private readonly open: OpenNodes = new OpenNodes();
  private readonly root: Node;
  /** The node whose decisions the domain has. */
  private current: Node;
  /** The threshold that the root's reduced costs were last held against. */
  private fixedFor: f64;
  private readonly startedAt: i64;
  private nodes: f64 = 0;
  private iterations: f64 = 0;
  /** The share of the tree that has been searched, if both sides of every node were equally large. */
  private searched: f64 = 0;

  constructor(
    private readonly bounder: Bounder,
    private readonly heuristics: Heuristics,
    private readonly rootBound: f64,
    private readonly rootReduced: Reals,
  ) {
    this.scope = bounder.scope;
    this.brancher = new Brancher(bounder);
    const root = new Node();
    this.root = root;
    this.current = root;
    this.fixedFor = bounder.scope.best.threshold;
    this.startedAt = bounder.scope.engine.ticks;
    root.bound = rootBound;
    root.holders = 2;
    root.depth = bounder.domain.depth;
  }

  /** Returns true if the search should start afresh from the domain, which is then the root's. */
  run(): bool {
    const best = this.scope.best;
    const open = this.open;
    for (let node: Node | null = this.root; this.scope.lasts();) {
      pace(50);
      if (!node) {
        const lowest = open.lowestBound;
        best.raiseBound(lowest);
        if (best.threshold < this.fixedFor && !this.fixAtRoot()) best.close();
        if (best.closed) break;
        if (this.current == this.root && this.isWorthRestarting()) return true;
        node = open.pop(lowest + Branching.PLUNGE_SHARE * (best.threshold - lowest))!;
      }
      const child: Node | null = best.wants(node.bound) && this.moveTo(node) ? this.expand(node) : null;
      if (!child) this.searched += 1 / f64(u64(1) << min(node.level, 62));
      open.release(node);
      node = child;
    }
    return false;
  }

  private isWorthRestarting(): bool {
    const domain = this.bounder.domain;
    return (
      this.scope.mayDescend && domain.freeCount < Branching.RESTART_SHARE * domain.fates.length && this.searched < 0.3
    );
  }

  private fixAtRoot(): bool {
    this.fixedFor = this.scope.best.threshold;
    this.moveTo(this.root);
    const holds = this.bounder.fixByReducedCosts(this.rootBound, this.rootReduced);
    this.root.depth = this.bounder.domain.depth;
    return holds;
  }

  /** Gives the domain the node's decisions. Returns false if they cannot hold together. */
  private moveTo(target: Node): bool {
    const domain = this.bounder.domain;
    const before = this.current;
    let ancestor = before;
    for (let node = target; node != ancestor;) {
      if (ancestor.level > node.level) {
        ancestor = ancestor.parent!;
      } else {
        node.parent!.below = node;
        node = node.parent!;
      }
    }
    this.bounder.undoTo(ancestor.depth);
    while (ancestor != target && domain.assume(ancestor.below!.variable, ancestor.below!.value)) {
      ancestor = ancestor.below!;
      ancestor.depth = domain.depth;
    }
    this.current = ancestor;
    ancestor.holders++;
    this.open.release(before);
    return ancestor == target;
  }

  /** Bounds the node, and returns the child to go on with, if it has any. */
  private expand(node: Node): Node | null {
    const bounder = this.bounder;
    const domain = bounder.domain;
    const best = this.scope.best;
    const verdict = bounder.solveFully(bounder.ampleIterations);
    const objective = bounder.simplex.objective;
    this.nodes++;
    this.iterations += bounder.simplex.iterations;
    if (node.distance > 0) this.brancher.record(node.variable, node.value, node.distance, objective - node.objective);
    if (verdict == Verdict.Pruned) return null;
    const bound = verdict == Verdict.Solved && this.heuristics.atNode() ? bounder.safe.compute() : bounder.bound;
    bounder.listFractional();
    node.bound = max(node.bound, bound);
    if (!best.wants(node.bound) || !bounder.fixByReducedCosts(bound, bounder.safe.reduced)) return null;
    node.depth = domain.depth;
    if (bounder.fractionalCount > 0) bounder.listFractional();
    if (domain.freeCount == 0) {
      bounder.offerRounded();
      return null;
    }
    // Rounding may leave a node with whole values unproved. Any free variable then brings its end nearer.
    let variable = 0;
    let value = 1;
    if (bounder.fractionalCount == 0) {
      while (!domain.isFree(variable)) variable++;
    } else {
      const tries = verdict == Verdict.Solved && this.mayTry() && enter("strong branching");
      variable = this.brancher.choose(tries ? i32(max(20, min(200, (2 * this.iterations) / this.nodes))) : 0);
      if (tries) leave(i32(this.brancher.isForced));
      value = this.brancher.value;
    }
    const first = this.childOf(node, variable, value, objective);
    if (bounder.fractionalCount > 0 && this.brancher.isForced) this.searched += 1 / f64(u64(1) << min(first.level, 62));
    else this.open.push(this.childOf(node, variable, 1 - value, objective));
    return first;
  }

  private childOf(node: Node, variable: i32, value: i32, objective: f64): Node {
    const child = this.open.childOf(node, variable, value);
    child.objective = objective;
    child.distance = abs(f64(value) - this.bounder.lp.values[variable]);
    return child;
  }

  /** Trying branches may take about half of the tree's ticks. */
  private mayTry(): bool {
    const share = 0.5 * this.brancher.tellingShare;
    const ticks = f64(this.scope.engine.ticks - this.startedAt);
    return f64(this.brancher.ticks) < share * ticks + 1000 * f64(this.scope.program.rows.entries);
  }
}
