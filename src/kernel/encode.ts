// A model as the kernel gets it.

import { isLimited, type Model } from "../problems/model.ts";
import { definitionOf } from "../problems/table.ts";
import type { Steps } from "../support/steps.ts";
import { AUTO, type Encoder, type KernelInput } from "./run.ts";
import { narrowed, type Tier } from "./tiers.ts";

/** The model is encoded when a lane first asks for it, and once for them all. */
export function encoderOf(given: Model, methodCode: number): Encoder {
  let input: KernelInput | undefined;
  return function* () {
    return (input ??= yield* encode(given, methodCode));
  };
}

function* encode(given: Model, methodCode: number): Steps<KernelInput> {
  const definition = definitionOf(given.type);
  const tiers: Tier[] = [];
  // The papers' methods get the costs as they are given.
  const model = methodCode === AUTO ? yield* narrowed(given, tiers) : given;
  const job = (isLimited(model) && definition.encodeLimited?.(model)) || definition.encode(model);
  return { job, size: model.variables.count, tiers, unseen: definition.unseenCost?.(given) ?? 0 };
}
