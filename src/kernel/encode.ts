// A model as the kernel gets it.

import { isLimited, type Model } from "../problems/model.ts";
import { definitionOf } from "../problems/table.ts";
import { done, type Steps } from "../support/steps.ts";
import { AUTO, type Encoder, type KernelInput } from "./run.ts";
import { narrowed, type Tier } from "./tiers.ts";

interface Kept {
  input?: KernelInput;
}

/** The model is encoded when a lane first asks for it, and once for them all. */
export function encoderOf(model: Model, methodCode: number): Encoder {
  const kept: Kept = {};
  // Not a generator itself: making one afresh doubles the time of a small solve.
  return () => (kept.input ? done(kept.input) : encode(model, methodCode, kept));
}

function* encode(given: Model, methodCode: number, kept: Kept): Steps<KernelInput> {
  const definition = definitionOf(given.type);
  const tiers: Tier[] = [];
  // The papers' methods get the costs as they are given.
  const model = methodCode === AUTO ? yield* narrowed(given, tiers) : given;
  const job = (isLimited(model) && definition.encodeLimited?.(model)) || definition.encode(model);
  return (kept.input = { job, size: model.variables.count, tiers, unseen: definition.unseenCost?.(given) ?? 0 });
}
