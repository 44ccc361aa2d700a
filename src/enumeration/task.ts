import { Listing } from "../kernel/listing.ts";
import { FREE } from "../kernel/run.ts";
import { costsOf } from "../problems/encode-needs.ts";
import { IndexLabels } from "../problems/labels.ts";
import type { LinearModel, Model, SetsModel } from "../problems/model.ts";
import { asLinear, linearised } from "../problems/rows.ts";
import { definitionOf } from "../problems/table.ts";
import { readFates } from "../solving/options.ts";
import { Timekeeper } from "../solving/timekeeper.ts";
import type { StopReason } from "../solving/types.ts";
import { CoverpackError } from "../support/errors.ts";
import type { Steps } from "../support/steps.ts";
import type { ListPlan } from "./options.ts";

/** One call of `enumerate`: its problem and options, and the time and work that it has used. */
export class Task {
  /** The model in a form that takes more rows. A qubo's has more variables, after its own. */
  readonly open: Exclude<Model, { shape: "qubo" | "clauses" }>;
  readonly fates: Uint8Array;
  work = 0;

  constructor(
    readonly model: Model,
    readonly plan: ListPlan,
    readonly time: Timekeeper,
  ) {
    this.fates = readFates(model, plan);
    this.open = model.shape === "qubo" ? linearised(model) : model.shape === "clauses" ? asLinear(model) : model;
  }

  interruption(): StopReason | undefined {
    return this.time.interruption(0, this.work);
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
    const model = open.shape === "linear" ? asEmptySets(open) : open;
    const job = definitionOf(model.type).encodeLimited?.(model);
    if (job) return listing.start(job, fates);
    throw new CoverpackError("unsupported-method", `the answers of ${model.type} cannot be listed`);
  }
}

/** Sets with no elements, of the one type that is never polished. */
function asEmptySets(model: LinearModel): SetsModel {
  const { variables } = model;
  return {
    shape: "sets",
    type: "set-partitioning",
    holding: "partition",
    sense: 1,
    offset: 0,
    variables,
    sets: variables,
    elements: new IndexLabels("element", 0, 0),
    weights: costsOf(model),
    offsets: new Int32Array(variables.count + 1),
    members: new Int32Array(),
    base: 0,
    limits: model,
  };
}
