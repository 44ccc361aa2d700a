import { fieldFault, invalidProblem, show } from "../support/errors.ts";
import { asList, type Fields, isCount, isIndexed, isMap, isRecord } from "../support/guards.ts";
import { IntList } from "../support/int-list.ts";
import { checkSize, MOST_ENTRIES } from "../support/limits.ts";
import { newInts } from "../support/small-arrays.ts";
import { inStretches, isLongStretch, type Steps } from "../support/steps.ts";
import { asPlainLabels, IndexLabels, isLabel, type Labels, readLabels } from "./labels.ts";
import { checkNotMatrix } from "./matrix.ts";
import type { SetsModel } from "./model.ts";
import { arrayByElement } from "./read-needs.ts";
import { impliedCount, readWeights } from "./weights.ts";

export type SetsTraits = Pick<SetsModel, "type" | "sense" | "holding" | "picksElements" | "countsValue">;

/** The sets, however they were given: set i is `listOf(i)`, or its stretch from `offsets[i]` if they are packed. */
interface Family {
  readonly labels: Labels;
  readonly listOf: (set: number) => unknown;
  readonly offsets?: Int32Array;
  readonly entries?: number;
}

/** Each is read once, so what the kernel gets is what was checked. */
function copyOffsets(offsets: ArrayLike<unknown>, last: number, entries: number): Int32Array {
  const copy = newInts(last + 1);
  for (let i = 0, previous = 0; i <= last; i++) {
    const offset = offsets[i];
    if (!isCount(offset) || offset < previous || (i === 0 && offset !== 0) || (i === last && offset !== entries)) {
      const message = `sets.offsets must rise from 0 to the length of sets.members, ${entries}, but entry ${i} is ${show(offset)}`;
      throw invalidProblem(message);
    }
    copy[i] = previous = offset;
  }
  return copy;
}

function* readFamily(sets: unknown, firstIndex: number): Steps<Family> {
  if (Array.isArray(sets)) {
    return { labels: new IndexLabels("set", firstIndex, sets.length), listOf: (set): unknown => sets[set] };
  }
  if (isMap(sets)) {
    const lists = [...sets.values()];
    return { labels: yield* readLabels([...sets.keys()], "set", firstIndex), listOf: (set) => lists[set] };
  }
  if (!isRecord(sets)) {
    throw fieldFault("sets", "an object, a Map or an array", sets);
  }
  const keys = Object.keys(sets);
  const { offsets, members } = sets;
  if (keys.length === 2 && isIndexed(offsets) && isIndexed(members)) {
    const entries = members.length;
    checkSize(entries, MOST_ENTRIES, "members of sets");
    const labels = new IndexLabels("set", firstIndex, Math.max(0, offsets.length - 1));
    return { labels, listOf: () => members, offsets: copyOffsets(offsets, labels.count, entries), entries };
  }
  return { labels: yield* readLabels(keys, "set", firstIndex), listOf: (set) => sets[keys[set]] };
}

/** Adds the indices of the list's labels to `members`, and returns where it met one that `elements` turns down. */
function admitRun(list: ArrayLike<unknown>, start: number, end: number, elements: Labels, members: IntList): number {
  const items = members.reserve(end - start);
  let { length } = members;
  let i = start;
  for (; i < end && (items[length] = elements.admit(list[i])) >= 0; i++) length++;
  members.length = length;
  return i;
}

function* readLists(
  family: Family,
  elements: Labels,
  ignoresOthers: boolean,
): Steps<Pick<SetsModel, "offsets" | "members" | "base">> {
  const sets = family.labels;
  // Fresh memory costs more than all the checks, so a plain array is not copied.
  const plain = family.offsets && (yield* asPlainLabels(family.listOf(0), elements));
  if (plain) return { offsets: family.offsets, members: plain, base: elements.first ?? 0 };
  const offsets = newInts(sets.count + 1);
  const members = new IntList(family.entries ?? Math.min(6 * sets.count, 1 << 20), newInts);
  yield* inStretches(sets.count, (start, end) => {
    let set = start;
    for (let read = 0; set < end && !isLongStretch(read); set++) {
      const list = asList(family.listOf(set));
      if (!list) {
        const label = sets.at(set);
        throw fieldFault(`set ${show(label)}`, "a list of elements", family.listOf(set), label);
      }
      const first = family.offsets?.[set] ?? 0;
      const last = family.offsets?.[set + 1] ?? list.length;
      checkSize(members.length + last - first, MOST_ENTRIES, "members of sets");
      for (let i = first; (i = admitRun(list, i, last, elements, members)) < last; i++)
        if (!ignoresOthers || !isLabel(list[i])) throw elements.faultOf(list[i], `set ${show(sets.at(set))}`);
      offsets[set + 1] = members.length;
      read += last - first;
    }
    return set;
  });
  return { offsets, members: members.finish(), base: 0 };
}

export function setsFieldNames({ matrix }: Fields): string[] {
  return [...(matrix === undefined ? ["sets"] : []), "matrix", "elements"];
}

export function* readSets(traits: SetsTraits, problem: Fields, firstIndex: number): Steps<SetsModel> {
  const { holding, picksElements } = traits;
  const family = yield* readFamily(problem.sets, firstIndex);
  const sets = family.labels;
  if (!family.offsets) checkNotMatrix(sets.count, family.listOf, problem.elements);
  const declared = problem.elements ?? impliedCount(picksElements ? problem.weights : arrayByElement(problem));
  const elements = yield* readLabels(declared, "element", firstIndex);
  // A cover is often asked for a chosen few of the elements. A count, though, claims to number them all.
  const ignoresOthers = holding === "cover" && !picksElements && !isCount(declared);

  const { offsets, members, base } = yield* readLists(family, elements, ignoresOthers);
  const variables = picksElements ? elements : sets;
  const weights = yield* readWeights(problem, variables, firstIndex);
  const { type, sense, countsValue } = traits;
  return {
    shape: "sets",
    type,
    sense,
    holding,
    picksElements,
    countsValue,
    variables,
    weights,
    offset: 0,
    sets,
    elements,
    offsets,
    members,
    base,
  };
}
