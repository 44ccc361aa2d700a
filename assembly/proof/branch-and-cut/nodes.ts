/** A subproblem: its parent's, with one more variable decided. */
@final
export class Node {
  parent: Node | null = null;
  variable: i32 = 0;
  value: i32 = 0;
  level: i32 = 0;
  /** No wanted answer below it costs less. */
  bound: f64 = -Infinity;
  /** The parent's objective, and how far the variable was from its value there; 0 if this says nothing of its cost. */
  objective: f64 = 0;
  distance: f64 = 0;
  /** The domain's depth, while the node is on the path that is being searched. */
  depth: i32 = 0;
  /** Its children, and one more while it is open or at hand. */
  holders: i32 = 0;
  /** Its place in the heap, the stack or the list of spare nodes; and the way down, for a walk from an ancestor. */
  left: Node | null = null;
  right: Node | null = null;
  below: Node | null = null;
}

/** Skew heaps (Sleator and Tarjan, 1986) by bound. */
function merged(first: Node | null, second: Node | null): Node | null {
  let root: Node | null = null;
  let tail: Node | null = null;
  while (first || second) {
    const isSecondLower = !first || (second != null && second.bound < first.bound);
    const lowest = (isSecondLower ? second : first)!;
    second = isSecondLower ? first : second;
    if (tail) tail.left = lowest;
    else root = lowest;
    if (!second) break;
    tail = lowest;
    first = lowest.right;
    lowest.right = lowest.left;
  }
  return root;
}

/** With this many nodes alive, the search stays depth-first, which needs no more. */
const MOST_NODES = 500_000;

/** The open nodes: the siblings of the present plunge on a stack, and the rest by their bounds. */
@final
export class OpenNodes {
  private heap: Node | null = null;
  private stack: Node | null = null;
  private stackBound: f64 = Infinity;
  private spare: Node | null = null;
  private alive: i32 = 0;

  get lowestBound(): f64 {
    return min(this.stackBound, this.heap ? this.heap!.bound : Infinity);
  }

  childOf(parent: Node, variable: i32, value: i32): Node {
    const node = this.spare ? this.spare! : new Node();
    this.spare = node.left;
    this.alive++;
    parent.holders++;
    node.parent = parent;
    node.variable = variable;
    node.value = value;
    node.level = parent.level + 1;
    node.bound = parent.bound;
    node.distance = 0;
    node.holders = 1;
    return node;
  }

  /** Lets go of the node, and of each ancestor that then has no use. */
  release(node: Node): void {
    while (--node.holders == 0 && node.parent) {
      node.left = this.spare;
      this.spare = node;
      this.alive--;
      node = node.parent!;
    }
  }

  push(node: Node): void {
    if (!this.stack) this.stackBound = node.bound;
    node.left = this.stack;
    this.stack = node;
  }

  /** The nearest node if its bound is at most `tolerated`, and otherwise the one of lowest bound. */
  pop(tolerated: f64): Node | null {
    const nearest = this.stack;
    if (nearest && (nearest.bound <= tolerated || this.alive > MOST_NODES)) return this.popStack();
    while (this.stack) this.heap = merged(this.heap, this.popStack());
    const lowest = this.heap;
    if (lowest) this.heap = merged(lowest.left, lowest.right);
    return lowest;
  }

  private popStack(): Node {
    const node = this.stack!;
    this.stack = node.left;
    if (!this.stack) this.stackBound = Infinity;
    node.left = node.right = null;
    return node;
  }
}
