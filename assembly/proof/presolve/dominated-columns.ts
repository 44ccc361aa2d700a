import { now, pace, spend } from "../../base/runtime/clock";
import { Flat, Ints } from "../../base/structures/flat";
import { Residue } from "./residue";

/**
 * Turns off a variable if another that costs no more serves every row as well, and the two are never both needed.
 * Any answer can then swap one for the other.
 */
@final
export class DominatedColumns {
  /** A bit for each row that needs the variable, and for each that it threatens, to reject most pairs at once. */
  private readonly helps: Flat<u64>;
  private readonly harms: Flat<u64>;
  /** From `sign`: the shortest such rows, or -1. */
  private helped: i32 = -1;
  private harmed: i32 = -1;

  constructor(
    private readonly residue: Residue,
    /** For each variable that was turned off so, the one that takes its place. */
    private readonly heirs: Ints,
  ) {
    this.helps = Flat.create<u64>(heirs.length, false);
    this.harms = Flat.create<u64>(heirs.length, false);
  }

  /** Returns the number of variables that it decided, or -1 if the program turns out to be infeasible. */
  run(deadline: i64): i32 {
    const domain = this.residue.domain;
    const depth = domain.depth;
    for (let variable = 0; variable < this.heirs.length; variable++) {
      if (domain.isFree(variable)) this.sign(variable);
      pace(1);
    }
    for (let variable = 0; variable < this.heirs.length && now() < deadline; variable++) {
      pace(1);
      if (!domain.isFree(variable)) continue;
      this.sign(variable);
      // A better variable is in every row that this one helps, and a worse one in every row that it harms.
      if (this.helped >= 0) this.compareIn(this.helped, variable, false);
      else if (this.harmed >= 0) this.compareIn(this.harmed, variable, true);
      if (!domain.propagate()) return -1;
    }
    return domain.depth - depth;
  }

  private sign(variable: i32): void {
    const residue = this.residue;
    const columns = residue.program.columns;
    const rows = residue.program.rows;
    let helps: u64 = 0;
    let harms: u64 = 0;
    this.helped = this.harmed = -1;
    for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
      const row = columns.items[i];
      if (residue.isThreatened(row, -columns.values[i])) {
        helps |= u64(1) << row;
        if (this.helped < 0 || rows.size(row) < rows.size(this.helped)) this.helped = row;
      }
      if (residue.isThreatened(row, columns.values[i])) {
        harms |= u64(1) << row;
        if (this.harmed < 0 || rows.size(row) < rows.size(this.harmed)) this.harmed = row;
      }
    }
    this.helps[variable] = helps;
    this.harms[variable] = harms;
    spend(4 + 5 * columns.size(variable));
  }

  private compareIn(row: i32, variable: i32, isBetter: bool): void {
    const program = this.residue.program;
    const domain = this.residue.domain;
    const rows = program.rows;
    for (let i = rows.start(row), end = rows.end(row); i < end && domain.isFree(variable); i++) {
      const other = rows.items[i];
      if (other == variable || !domain.isFree(other)) continue;
      const better = isBetter ? variable : other;
      const worse = isBetter ? other : variable;
      if (((this.helps[worse] & ~this.helps[better]) | (this.harms[better] & ~this.harms[worse])) != 0) continue;
      if (program.costs[better] > program.costs[worse] || !this.replaces(better, worse)) continue;
      this.heirs[worse] = better;
      domain.fix(worse, 0);
    }
    spend(3 * rows.size(row));
  }

  private replaces(better: i32, worse: i32): bool {
    const residue = this.residue;
    const columns = residue.program.columns;
    let areExclusive = false;
    let isEnoughAlone = residue.program.costs[worse] >= 0;
    let i = columns.start(better);
    let j = columns.start(worse);
    while (i < columns.end(better) || j < columns.end(worse)) {
      const betterRow = i < columns.end(better) ? columns.items[i] : i32.MAX_VALUE;
      const worseRow = j < columns.end(worse) ? columns.items[j] : i32.MAX_VALUE;
      const row = min(betterRow, worseRow);
      const a = betterRow == row ? columns.values[i++] : 0;
      const b = worseRow == row ? columns.values[j++] : 0;
      spend(6);
      if (a != b && residue.isThreatened(row, a - b)) return false;
      const least = residue.domain.least[row];
      const most = residue.domain.most[row];
      if (a > 0 && b > 0) {
        if (least + a + b > residue.upper[row]) areExclusive = true;
        if (least + a < residue.lower[row]) isEnoughAlone = false;
      } else if (a < 0 && b < 0) {
        if (most + a + b < residue.lower[row]) areExclusive = true;
        if (most + a > residue.upper[row]) isEnoughAlone = false;
      }
    }
    return areExclusive || isEnoughAlone;
  }
}
