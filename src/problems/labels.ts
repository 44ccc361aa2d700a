import { CoverpackError, fieldFault, invalidProblem, show } from "../support/errors.ts";
import { asList, isCount } from "../support/guards.ts";
import { checkSize, MOST_LABELS, MOST_NAMED_LABELS } from "../support/limits.ts";
import { newInts } from "../support/small-arrays.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
import type { Label } from "./forms.ts";

export type Noun = "vertex" | "set" | "element" | "variable";

export const PLURALS = { vertex: "vertices", set: "sets", element: "elements", variable: "variables" } as const;

export function isLabel(value: unknown): value is Label {
  return typeof value === "string" || Number.isFinite(value);
}

/** Labels and their indices, both ways. */
export abstract class Labels {
  constructor(readonly noun: Noun) {}

  abstract readonly count: number;

  abstract at(index: number): Label;

  /** The index of exactly this label, or -1. */
  abstract exactIndex(label: unknown): number;

  /** The index of a label met in the problem's data, or -1. Where no list was given, a new label is added. */
  admit(label: unknown): number {
    return this.find(label);
  }

  /** The label of index 0, if the labels are a run of whole numbers. */
  declare readonly first?: number;

  /** Like `admit`, for a label in the `thing` of this number, but an error if it is turned down. */
  admitFrom(label: unknown, thing: string, number: number): number {
    const index = this.admit(label);
    if (index < 0) throw this.faultOf(label, `${thing} ${number}`);
    return index;
  }

  /** The index of a label, or -1. As an object's keys are always strings, 7 and "7" stand in for each other. */
  find(label: unknown): number {
    const index = this.exactIndex(label);
    if (index >= 0) return index;
    if (typeof label === "number") return this.exactIndex(String(label));
    return typeof label === "string" && String(Number(label)) === label ? this.exactIndex(Number(label)) : -1;
  }

  /** Like `find`, but an error if there is no such label. */
  require(label: unknown, where: string): number {
    const index = this.find(label);
    if (index < 0) throw this.faultOf(label, where);
    return index;
  }

  /** The error for a label that `admit` or `find` turned down. */
  faultOf(label: unknown, where: string, remedy = ""): CoverpackError {
    if (!isLabel(label)) {
      return invalidProblem(`${where}: a label is a string or a finite number, not ${show(label)}`);
    }
    const message = `${where}: there is no ${this.noun} ${show(label)}${this.hint()}${remedy}`;
    return new CoverpackError("unknown-label", message, { label });
  }

  /** The labels at which `flags` is 1. */
  flagged(flags: Uint8Array): Label[] {
    if (!flags.includes(1)) return [];
    let count = 0;
    for (let index = 0; index < flags.length; index++) count += flags[index];
    // With no branch on the flags, which could not be predicted.
    const labels = new Array<Label>(count);
    for (let index = 0, at = 0; at < count; at += flags[index++]) labels[at] = this.at(index);
    return labels;
  }

  all(): Label[] {
    return Array.from({ length: this.count }, (_, index) => this.at(index));
  }

  protected hint(): string {
    return "";
  }
}

/** The whole numbers from `first` on. */
export class IndexLabels extends Labels {
  constructor(
    noun: Noun,
    override readonly first: number,
    readonly count: number,
  ) {
    super(noun);
    checkSize(count, MOST_LABELS, PLURALS[noun]);
  }

  at(index: number): Label {
    return this.first + index;
  }

  exactIndex(label: unknown): number {
    if (!Number.isInteger(label)) return -1;
    const index = (label as number) - this.first;
    return index >= 0 && index < this.count ? index : -1;
  }

  protected override hint(): string {
    const range = this.count > 0 ? `numbered ${this.first} to ${this.first + this.count - 1}` : "none";
    return ` (the ${PLURALS[this.noun]} are ${range})`;
  }
}

function isWithin(numbers: Int32Array, start: number, end: number, first: number, count: number): boolean {
  for (let i = start; i < end; i++) if ((numbers[i] - first) >>> 0 >= count) return false;
  return true;
}

/** The array itself, as signed numbers, if it needs no translation: each entry is a label of a run of indices. */
export function* asPlainLabels(list: unknown, { first, count }: Labels): Steps<Int32Array | undefined> {
  if (!(list instanceof Int32Array || list instanceof Uint32Array) || first === undefined || first + count > 2 ** 31)
    return undefined;
  const numbers = new Int32Array(list.buffer, list.byteOffset, list.length);
  let isPlain = true;
  yield* inStretches(
    numbers.length,
    (start, end) => void (isPlain &&= isWithin(numbers, start, end, first, count)),
    NUMBERS_PER_STEP,
  );
  return isPlain ? numbers : undefined;
}

/** Whole numbers below this are looked up in a table, which is several times faster than a `Map`. */
const TABLE_LIMIT = 1 << 26;
const FIRST_TABLE = 64;
/** The table is grown only while it stays within this many times the number of labels. */
const TABLE_SPARSENESS = 16;

/** Any labels, in the order in which they were first met. */
export class ListedLabels extends Labels {
  private readonly labels: Label[] = [];
  private readonly indices = new Map<unknown, number>();
  /** One more than the index of each small whole number; 0 where it is absent or in `indices`. */
  private table = newInts(FIRST_TABLE);
  private complete = false;

  get count(): number {
    return this.labels.length;
  }

  at(index: number): Label {
    return this.labels[index];
  }

  exactIndex(label: unknown): number {
    if (typeof label === "number" && label >>> 0 === label && label < this.table.length && this.table[label] > 0) {
      return this.table[label] - 1;
    }
    return this.indices.size === 0 ? -1 : (this.indices.get(label) ?? -1);
  }

  override admit(label: unknown): number {
    const index = this.exactIndex(label);
    return index >= 0 ? index : this.admitOther(label);
  }

  private admitOther(label: unknown): number {
    if (this.complete) return this.find(label);
    return isLabel(label) ? this.append(label) : -1;
  }

  /** From now on, a label that has not been met is an error. */
  close(): this {
    this.complete = true;
    return this;
  }

  private append(label: Label): number {
    const index = this.labels.push(label) - 1;
    if (index >= MOST_LABELS) checkSize(index + 1, MOST_LABELS, PLURALS[this.noun]);
    if (typeof label === "number" && label >>> 0 === label && this.makeRoomFor(label)) {
      this.table[label] = index + 1;
    } else {
      if (this.indices.size >= MOST_NAMED_LABELS)
        checkSize(this.indices.size + 1, MOST_NAMED_LABELS, `named ${PLURALS[this.noun]}`);
      this.indices.set(label, index);
    }
    return index;
  }

  private makeRoomFor(label: number): boolean {
    if (label < this.table.length) return true;
    if (label >= Math.min(TABLE_LIMIT, TABLE_SPARSENESS * (this.count + 64))) return false;
    const grown = newInts(2 * label);
    grown.set(this.table);
    this.table = grown;
    return true;
  }
}

/** The labels that `vertices` or `elements` declares, or an open list if it is not given. */
export function* readLabels(declared: unknown, noun: Noun, firstIndex: number): Steps<Labels> {
  if (isCount(declared)) return new IndexLabels(noun, firstIndex, declared);
  const labels = new ListedLabels(noun);
  if (declared === undefined) return labels;
  const field = PLURALS[noun];
  const list = asList(declared);
  if (!list) {
    throw fieldFault(field, "a list of labels or a count", declared);
  }
  yield* inStretches(list.length, (start, end) => {
    for (let i = start; i < end; i++) if (labels.admit(list[i]) < 0) throw labels.faultOf(list[i], `${field}[${i}]`);
  });
  return labels.close();
}
