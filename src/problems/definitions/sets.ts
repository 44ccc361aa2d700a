// The types whose data is a family of sets.

import { call, type Call, indices, reals } from "../../kernel/call.ts";
import { show } from "../../support/errors.ts";
import { newBytes, newInts } from "../../support/small-arrays.ts";
import { inStretches, type Steps } from "../../support/steps.ts";
import type { Definition } from "../definition.ts";
import { costsOf, limitedJob } from "../encode-needs.ts";
import { Findings } from "../findings.ts";
import type { AnySetsType, SetsForms, Wish, Wishing } from "../forms.ts";
import { incidenceFields } from "../matrix.ts";
import type { SetsModel, State } from "../model.ts";
import { COVER_FIELDS, withNeeds } from "../read-needs.ts";
import { readSets, setsFieldNames, type SetsTraits } from "../read-sets.ts";

function* checkHitting({ sets, offsets, members, base }: SetsModel, state: State, findings: Findings): Steps<void> {
  const missed = newBytes(sets.count);
  yield* inStretches(missed.length, (start, end) => {
    for (let set = start; set < end; set++) {
      let isHit = 0;
      for (let i = offsets[set], last = offsets[set + 1]; i < last; i++) isHit |= state[members[i] - base];
      missed[set] = isHit ^ 1;
    }
  });
  findings.addUncovered(sets.flagged(missed), "set", "holds no selected element");
}

function* checkSets(model: SetsModel, state: State, findings: Findings): Steps<void> {
  const { holding, elements, offsets, members, base } = model;
  const holders = newInts(elements.count).fill(-1);
  const open = newBytes(elements.count).fill(1);
  yield* inStretches(state.length, (start, end) => {
    for (let set = start; set < end; set++) {
      if (!state[set]) continue;
      for (let i = offsets[set]; i < offsets[set + 1]; i++) {
        const element = members[i] - base;
        const holder = holders[element];
        if (holding !== "cover" && holder >= 0 && holder !== set && !findings.full) {
          const fault = `are both selected, but share element ${show(elements.at(element))}`;
          findings.addPair("conflict", model, holder, set, fault);
        }
        holders[element] = set;
        open[element] = 0;
      }
    }
  });
  if (holding !== "packing") findings.addUncovered(elements.flagged(open), "element", "is in no selected set");
}

/** `Rule` in assembly/encodings/sets/system.ts. */
const RULES = { cover: 0, packing: 1, partition: 2 };
const ENCODINGS = { cover: "covers", packing: "conflicts", partition: "partitions" } as const;

function setsJob(model: SetsModel, weights = model.weights): Call {
  const { holding, elements, base } = model;
  const offsets = indices(model.offsets, model.members.length + 1);
  const members = indices(model.members, elements.count, base);
  if (model.picksElements) return call("hittingJob", reals(weights), offsets, members);
  return call("setsJob", RULES[holding], reals(weights), offsets, members, elements.count);
}

function onSets<T extends AnySetsType, Taken extends Wish>(
  traits: SetsTraits & { readonly type: T; readonly needs: readonly Taken[] },
): Definition<T, SetsForms<T> & Wishing<Taken>, SetsModel> {
  const { type, needs, holding, picksElements, countsValue } = traits;
  return {
    type,
    needs,
    shape: "sets",
    encoding: countsValue ? undefined : ENCODINGS[holding],
    isWritable: true,
    fields: (problem) => [...setsFieldNames(problem), "weights", "defaultWeight", "constraints"],
    spellOut: incidenceFields,
    read: (problem, firstIndex) => withNeeds(readSets(traits, problem, firstIndex), problem, firstIndex),
    check: picksElements ? checkHitting : checkSets,
    encode: setsJob,
    encodeLimited: (model) => limitedJob(model, setsJob(model, costsOf(model))),
  };
}

export const SETS = [
  onSets({ type: "set-cover", sense: 1, holding: "cover", needs: COVER_FIELDS }),
  onSets({ type: "set-packing", sense: -1, holding: "packing", needs: ["capacities"] }),
  onSets({ type: "set-partitioning", sense: 1, holding: "partition", needs: ["demands", "penalties"] }),
  onSets({ type: "hitting-set", sense: 1, holding: "cover", needs: COVER_FIELDS, picksElements: true }),
  onSets({
    type: "max-coverage",
    sense: -1,
    holding: "cover",
    needs: ["demands", "values", "budget"],
    countsValue: true,
  }),
] as const;
