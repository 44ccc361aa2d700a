import { now } from "../../base/runtime/clock";
import { newReals, Reals, withRoom } from "../../base/structures/flat";
import { Search } from "../../base/turns/search";

/** What `visit` returns if the node at hand needs another step, and if nothing is left to search in it. */
export const UNFINISHED = 0;
export const EXHAUSTED = -1;

/**
 * The driver of the special branch and bounds: the walk down and up, the end of the proof, and how far off that is.
 * Each has a cheaper node than branch and cut, with no general trail. Its header says by how much that makes it quicker,
 * as `npm run bench:ablate` measures with it switched off.
 */
export abstract class DepthFirst extends Search {
  protected depth: i32 = 0;
  /** The share of the tree that has been searched, if the parts of each node were equally large. */
  protected searched: f64 = 0;
  protected spent: i64 = 0;
  /** For each node on the path, the share of the tree that it has left. */
  private shares: Reals = newReals(16).fill(1);

  /**
   * Works on the node at `depth`. If it has laid out a child, at the next depth, it returns the number of parts that the
   * node had left, with that one. It is called for the node again once the child is exhausted.
   */
  protected abstract visit(): i32;

  step(): void {
    const start = now();
    const parts = this.visit();
    if (parts > 0) {
      const share = this.shareAtHand / f64(parts);
      if (this.depth + 1 == this.shares.length) this.shares = withRoom<f64>(this.shares, this.depth + 2);
      this.shares[this.depth] -= share;
      this.shares[++this.depth] = share;
    } else if (parts == EXHAUSTED) {
      this.searched += this.shareAtHand;
      if ((this.finished = this.depth == 0)) this.incumbent.close();
      else this.depth--;
    }
    this.spent += now() - start;
  }

  ticksToProof(): f64 {
    return this.finished ? Infinity : this.ticksLeftAfter(this.searched);
  }

  @inline
  protected get shareAtHand(): f64 {
    return this.shares[this.depth];
  }

  protected ticksLeftAfter(searched: f64): f64 {
    return (f64(this.spent) * (1 - searched)) / (searched + 1e-12);
  }
}
