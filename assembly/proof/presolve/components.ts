import { IN } from "../../base/answers/reduction";
import { pace, spend } from "../../base/runtime/clock";
import { greatestCommonDivisor } from "../../base/runtime/math";
import { gather, Ints, newInts, roomForInts, upTo } from "../../base/structures/flat";
import { Lists, occurrences } from "../../base/structures/lists";
import { Rows } from "../../base/structures/matrix";
import { Program } from "../../encodings/linear/program";
import { Residue } from "./residue";

function rootOf(leaders: Ints, variable: i32): i32 {
  while (leaders[variable] != variable) variable = leaders[variable] = leaders[leaders[variable]];
  return variable;
}

/** The free variables of a residue in groups that share no live row, each of which is a program of its own. */
@final
export class Components {
  count: i32 = 0;
  /** Each component's variables and rows. One list more has those that are in none. */
  variables!: Lists;
  rows!: Lists;
  /** Each variable's component, and its place in it. */
  readonly owners: Ints;
  private readonly places: Ints;

  /** With `isWhole`, all is one component. */
  constructor(
    private readonly residue: Residue,
    isWhole: bool,
  ) {
    this.owners = roomForInts(residue.program.size);
    this.places = roomForInts(residue.program.size);
    const rows = residue.program.rows;
    const leaders = isWhole ? newInts(residue.program.size) : upTo(residue.program.size);
    const rowOwners = roomForInts(rows.count);
    for (let row = 0; row < rows.count; row++) {
      rowOwners[row] = residue.isLive(row) ? this.join(row, leaders) : -1;
      pace(3);
    }
    const numbers = newInts(leaders.length).fill(-1);
    for (let variable = 0; variable < leaders.length; variable++) {
      const root = rootOf(leaders, variable);
      if (residue.domain.isFree(variable) && numbers[root] < 0) numbers[root] = this.count++;
    }
    for (let variable = 0; variable < leaders.length; variable++)
      this.owners[variable] = residue.domain.isFree(variable) ? numbers[rootOf(leaders, variable)] : this.count;
    for (let row = 0; row < rows.count; row++)
      rowOwners[row] = rowOwners[row] < 0 ? this.count : this.owners[rowOwners[row]];
    pace(12 * leaders.length);
    const variables = occurrences(this.owners, this.count + 1);
    for (let i = 0; i < variables.entries; i++)
      this.places[variables.items[i]] = i - variables.start(this.owners[variables.items[i]]);
    this.variables = variables;
    this.rows = occurrences(rowOwners, this.count + 1);
  }

  /** Joins the row's free variables, and returns one of them. */
  private join(row: i32, leaders: Ints): i32 {
    const rows = this.residue.program.rows;
    let first = -1;
    let root = -1;
    for (let i = rows.start(row), end = rows.end(row); i < end; i++) {
      if (!this.residue.domain.isFree(rows.items[i])) continue;
      if (first < 0) root = rootOf(leaders, (first = rows.items[i]));
      else leaders[rootOf(leaders, rows.items[i])] = root;
    }
    spend(4 * rows.size(row));
    return first;
  }

  programOf(component: i32): Program {
    const source = this.residue.program.rows;
    const mine = this.rows;
    let room = 0;
    for (let k = mine.start(component); k < mine.end(component); k++) room += source.size(mine.items[k]);
    const rows = new Rows(mine.size(component), room);
    for (let k = mine.start(component); k < mine.end(component); k++) {
      const row = mine.items[k];
      this.restrict(source, row, this.residue.lower[row], this.residue.upper[row], component, rows);
      pace(0);
    }
    return new Program(rows, gather<f64>(this.residue.program.costs, this.variables.copyOf(component)));
  }

  /** For each component, the cuts whose first free variable it has. */
  sortCuts(cuts: Rows): Lists {
    const owners = newInts(cuts.count).fill(this.count);
    for (let cut = 0; cut < cuts.count; cut++)
      for (let i = cuts.start(cut); i < cuts.end(cut) && owners[cut] == this.count; i++)
        owners[cut] = this.owners[cuts.items[i]];
    return occurrences(owners, this.count + 1);
  }

  /**
   * Adds the row over the component's variables, unless it always holds. A variable of another component, which only a
   * cut can have, is given its kindest value.
   */
  restrict(source: Rows, row: i32, lower: f64, upper: f64, component: i32, target: Rows): void {
    const fates = this.residue.domain.fates;
    const start = target.entries;
    let least: f64 = 0;
    let most: f64 = 0;
    target.reserve(source.size(row));
    for (let i = source.start(row), end = source.end(row); i < end; i++) {
      const variable = source.items[i];
      const value = source.values[i];
      if (this.owners[variable] == component) {
        target.push(this.places[variable], value);
        if (value < 0) least += value;
        else most += value;
      } else if (this.owners[variable] < this.count) {
        lower -= max(value, 0);
        upper -= min(value, 0);
      } else if (fates[variable] == IN) {
        lower -= value;
        upper -= value;
      }
    }
    spend(20 + 6 * source.size(row));
    if (least >= lower && most <= upper) target.truncate(target.count);
    else finishRow(target, start, least < lower ? lower : -Infinity, most > upper ? upper : Infinity, least, most);
  }
}

/** Ends the row in its strongest form: no coefficient larger than it needs to be, no common divisor, not all negative. */
function finishRow(rows: Rows, start: i32, lower: f64, upper: f64, least: f64, most: f64): void {
  const values = rows.values;
  // A variable that satisfies a one-sided row by itself needs a coefficient only just that large.
  const enough = lower == -Infinity ? most - upper : upper == Infinity ? lower - least : Infinity;
  let divisor: u64 = 0;
  for (let i = start; i < rows.entries; i++) {
    const spare = abs(values[i]) - enough;
    if (spare > 0) {
      if (values[i] > 0) upper -= spare;
      else lower += spare;
      values[i] = copysign(enough, values[i]);
    }
    if (divisor != 1) divisor = greatestCommonDivisor(u64(abs(values[i])), divisor);
  }
  const factor = most > 0 ? f64(divisor) : -f64(max<u64>(divisor, 1));
  for (let i = start; factor != 1 && i < rows.entries; i++) values[i] /= factor;
  if (factor > 0) rows.endRow(ceil(lower / factor), floor(upper / factor));
  else rows.endRow(ceil(upper / factor), floor(lower / factor));
}
