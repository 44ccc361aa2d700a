// Constraints of any form, as rows.

import { fieldFault, show, weightFault } from "../support/errors.ts";
import { asList, type Fields, isIndexed, isMap, isRecord } from "../support/guards.ts";
import { IntList } from "../support/int-list.ts";
import { checkSize, MOST_ENTRIES } from "../support/limits.ts";
import { newInts, newReals } from "../support/small-arrays.ts";
import { byRows, inStretches, isLongStretch, type Steps } from "../support/steps.ts";
import { boundsOf, forbiddenBy, titleOf } from "./constraints.ts";
import type { Labels } from "./labels.ts";
import type { Limits, Rows } from "./model.ts";
import { checkKeyIsClear, isWeight, WEIGHT_RULE } from "./weights.ts";

/** What some row has still to read: `count` entries, each taken by `take`. */
type Entries = readonly [count: number, take: (entry: number) => void];

/** Takes rows in any order, and puts them in theirs at the end. */
class RowReader {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly names: (string | undefined)[] = [];
  /** The rows that wait until other constraints have named their labels. */
  readonly withTerms: number[] = [];
  readonly withKeys: number[] = [];
  readonly withAll: number[] = [];
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly columns = new IntList(64, newInts);
  private coefficients = newReals(64);

  constructor(
    private readonly constraints: ArrayLike<unknown>,
    private readonly variables: Labels,
    private readonly firstIndex: number,
  ) {
    const { length } = constraints;
    [this.lower, this.upper] = [newReals(length), newReals(length)];
    [this.starts, this.ends] = [newInts(length), newInts(length)];
  }

  /** Reads these rows, or all of them. */
  *read(rows: readonly number[] | undefined, entriesOf: (row: number) => Entries | undefined): Steps<void> {
    for (let i = 0, done = 0; i < (rows ?? this.constraints).length; i++) {
      const row = rows ? rows[i] : i;
      this.starts[row] = this.columns.length;
      const [count, take] = entriesOf(row) ?? [0];
      checkSize(this.columns.length + count, MOST_ENTRIES, "terms of constraints");
      const takeStretch = (start: number, end: number): void => {
        for (let entry = start; entry < end; entry++) take?.(entry);
      };
      if (isLongStretch(count)) yield* inStretches(count, takeStretch);
      else takeStretch(0, count);
      this.ends[row] = this.columns.length;
      if (!isLongStretch((done += count + 4))) continue;
      done = 0;
      yield;
    }
  }

  /** A row's bounds, and its entries unless they must wait. */
  open(row: number): Entries | undefined {
    const constraint = this.constraints[row];
    if (Array.isArray(constraint) || !isRecord(constraint)) return this.triple(row);
    [this.lower[row], this.upper[row]] = boundsOf(constraint, row);
    const { labels, terms, name } = constraint;
    if (name !== undefined) this.names[row] = name as string;
    if (labels === undefined) {
      (terms === undefined ? this.withAll : isRecord(terms) ? this.withKeys : this.withTerms).push(row);
      return undefined;
    }
    const list = asList(labels);
    if (list) return [list.length, (i) => this.add(this.admit(list[i], row), 1)];
    throw fieldFault(`${this.title(row)}: labels`, "a list", labels);
  }

  terms(row: number): Entries {
    const { variables } = this;
    const { terms } = this.constraints[row] as Fields;
    if (isIndexed(terms))
      return [terms.length, (i) => this.addTerm(this.find(this.firstIndex + i, row), terms[i], row)];
    if (isMap(terms)) {
      const [keys, values] = [[...terms.keys()], [...terms.values()]];
      const take = (i: number): void => {
        let column = this.find(keys[i], row);
        // 7 cannot stand in for "7" where both are given.
        if (variables.at(column) !== keys[i] && terms.has(variables.at(column))) {
          variables.admit(keys[i]);
          column = variables.exactIndex(keys[i]);
          if (column < 0) throw variables.faultOf(keys[i], this.title(row));
        }
        this.addTerm(column, values[i], row);
      };
      return [keys.length, take];
    }
    if (isRecord(terms)) {
      const keys = Object.keys(terms);
      const title = this.title(row);
      const take = (i: number): void => {
        checkKeyIsClear(variables, keys[i], title);
        this.addTerm(this.find(keys[i], row), terms[keys[i]], row);
      };
      return [keys.length, take];
    }
    throw fieldFault(`${this.title(row)}: terms`, "an object, a Map or an array", terms);
  }

  all(): Entries {
    return [this.variables.count, (column) => this.add(column, 1)];
  }

  *finish(): Steps<Rows> {
    const { starts, ends, lower, upper } = this;
    const given = this.columns.finish();
    const places = newInts(starts.length + 1);
    for (let row = 0; row < starts.length; row++) places[row + 1] = places[row] + ends[row] - starts[row];
    const [offsets, columns, coefficients] = [newInts(places.length), newInts(given.length), newReals(given.length)];
    const lastRows = newInts(this.variables.count).fill(-1);
    let kept = 0;
    yield* byRows(places, (row) => {
      for (let i = starts[row]; i < ends[row]; i++) {
        if (lastRows[given[i]] === row) continue;
        lastRows[given[i]] = row;
        columns[kept] = given[i];
        coefficients[kept++] = this.coefficients[i];
      }
      offsets[row + 1] = kept;
    });
    return { offsets, columns: columns.subarray(0, kept), coefficients: coefficients.subarray(0, kept), lower, upper };
  }

  private triple(row: number): undefined {
    const triple = this.constraints[row] as unknown[];
    const [first, second] = forbiddenBy(triple, row);
    const [a, b] = [this.admit(triple[1], row), this.admit(triple[2], row)];
    const other = first === second ? 1 : -1;
    [this.lower[row], this.upper[row]] = first ? [-Infinity, second] : [1, Infinity];
    this.add(a, a === b ? 1 + other : 1);
    if (a !== b) this.add(b, other);
  }

  private title(row: number): string {
    return titleOf(this.names[row], row);
  }

  private admit(label: unknown, row: number): number {
    const column = this.variables.admit(label);
    if (column < 0) throw this.variables.faultOf(label, this.title(row));
    return column;
  }

  private find(label: unknown, row: number): number {
    const column = this.variables.find(label);
    return column < 0 ? this.admit(label, row) : column;
  }

  private addTerm(column: number, coefficient: unknown, row: number): void {
    if (isWeight(coefficient)) return this.add(column, coefficient);
    const label = this.variables.at(column);
    throw weightFault(`${this.title(row)}: the coefficient of ${show(label)}`, WEIGHT_RULE, coefficient, label);
  }

  private add(column: number, coefficient: number): void {
    if (coefficient === 0) return;
    const { length } = this.columns;
    if (length === this.coefficients.length) {
      const grown = newReals(2 * length);
      grown.set(this.coefficients);
      this.coefficients = grown;
    }
    this.coefficients[length] = coefficient;
    this.columns.push(column);
  }
}

/** `admitOthers` adds the variables that the rest of the problem names. */
export function* readRows(
  constraints: ArrayLike<unknown>,
  variables: Labels,
  firstIndex: number,
  admitOthers?: Steps<void>,
): Steps<Limits> {
  const reader = new RowReader(constraints, variables, firstIndex);
  yield* reader.read(undefined, (row) => reader.open(row));
  yield* reader.read(reader.withTerms, (row) => reader.terms(row));
  if (admitOthers) yield* admitOthers;
  // An object's keys come last, so that "7" finds the label 7.
  yield* reader.read(reader.withKeys, (row) => reader.terms(row));
  yield* reader.read(reader.withAll, () => reader.all());
  return { ...(yield* reader.finish()), names: reader.names };
}
