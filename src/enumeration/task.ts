import { now } from "../support/clock.ts";
import { kernelCosts, type LimitedInput } from "../kernel/encode.ts";
import { Listing } from "../kernel/listing.ts";
import type { LinearModel, Model, QuboModel, Rows } from "../problems/model.ts";
import { withAllNeeds } from "../problems/read-needs.ts";
import { IndexLabels } from "../problems/labels.ts";
import { asLinear } from "../problems/rows.ts";
import { FREE } from "../kernel/run.ts";
import type { Plan } from "../solving/options.ts";
import type { StopReason } from "../solving/types.ts";
import type { Steps } from "../support/steps.ts";

/** The options of `enumerate`, validated and with their defaults. */
export interface ListPlan extends Plan {
  readonly count: number;
  readonly within: number;
  readonly differBy: number;
  readonly ordered: boolean;
}

/** Each product is a variable that three rows hold equal to it. */
function linearised({ ends, products, weights }: QuboModel): LinearModel {
  const size = weights.length;
  const each = (numbers: (term: number) => number[]): number[] => [...products.keys()].flatMap(numbers);
  const rows: Rows = {
    offsets: Int32Array.from([0].concat(each((i) => [7 * i + 3, 7 * i + 5, 7 * i + 7]))),
    columns: Int32Array.from(
      each((i) => [ends[2 * i], ends[2 * i + 1], size + i, size + i, ends[2 * i], size + i, ends[2 * i + 1]]),
    ),
    coefficients: Float64Array.from(each(() => [1, 1, -1, 1, -1, 1, -1])),
    lower: new Float64Array(3 * products.length).fill(-Infinity),
    upper: Float64Array.from(each(() => [1, 0, 0])),
  };
  const all = new Float64Array(size + products.length);
  all.set(weights);
  all.set(products, size);
  const variables = new IndexLabels("variable", 0, all.length);
  return { shape: "linear", type: "pseudo-boolean", sense: 1, variables, weights: all, offset: 0, names: [], ...rows };
}

/** One call of `enumerate`: its problem and options, and the time and work that it has used. */
export class Task {
  /** The model in a form that takes more rows. A qubo's has more variables, after its own. */
  readonly open: Exclude<Model, { shape: "qubo" | "clauses" }>;
  work = 0;

  constructor(
    readonly model: Model,
    readonly plan: ListPlan,
    readonly fates: Uint8Array,
    private readonly startedAt: number,
  ) {
    this.open = model.shape === "qubo" ? linearised(model) : model.shape === "clauses" ? asLinear(model) : model;
  }

  get elapsedMs(): number {
    return now() - this.startedAt;
  }

  interruption(): StopReason | undefined {
    const { signal, timeLimitMs = Infinity, workLimit = Infinity } = this.plan;
    if (signal?.aborted) return "abort";
    return this.work >= workLimit ? "work-limit" : this.elapsedMs >= timeLimitMs ? "time-limit" : undefined;
  }

  /** Runs `use` on a new listing, and frees that however it ends. */
  *withListing<Y, T>(use: (listing: Listing) => Generator<Y, T, undefined>): Generator<Y | undefined, T, undefined> {
    const listing = new Listing(this.plan.polish);
    try {
      yield* this.start(listing);
      return yield* use(listing);
    } finally {
      listing.release();
    }
  }

  private start(listing: Listing): Steps<void> {
    const { open } = this;
    const fates = new Uint8Array(open.variables.count).fill(FREE);
    fates.set(this.fates);
    return listing.start(open.shape === "linear" ? asEmptySets(open) : withAllNeeds(open), fates);
  }
}

/** Sets with no elements, of the one type that is never polished. */
function asEmptySets(model: LinearModel): LimitedInput {
  const { variables } = model;
  return withAllNeeds({
    shape: "sets",
    type: "set-partitioning",
    sense: 1,
    variables,
    sets: variables,
    elements: new IndexLabels("element", 0, 0),
    weights: kernelCosts(model),
    offsets: new Int32Array(variables.count + 1),
    members: new Int32Array(),
    base: 0,
    limits: model,
  });
}
