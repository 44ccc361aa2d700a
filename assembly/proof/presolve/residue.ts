import { Reals } from "../../base/structures/flat";
import { Domain } from "../../encodings/linear/domain";
import { Program } from "../../encodings/linear/program";

/** What is left of a program: its free variables, and the sides of its rows that nothing else implies. */
@final
export class Residue {
  readonly program: Program;
  /** The rows' bounds, made infinite where another row implies them. */
  readonly lower: Reals;
  readonly upper: Reals;

  constructor(readonly domain: Domain) {
    const program = domain.program;
    this.program = program;
    this.lower = program.rows.lower.clone();
    this.upper = program.rows.upper.clone();
  }

  @inline
  mayFallShort(row: i32): bool {
    return this.domain.least[row] < this.lower[row];
  }

  @inline
  mayOverflow(row: i32): bool {
    return this.domain.most[row] > this.upper[row];
  }

  @inline
  isLive(row: i32): bool {
    return this.mayFallShort(row) || this.mayOverflow(row);
  }

  /** Whether turning on a variable with this entry can break the row. Turning it off is the entry's opposite. */
  @inline
  isThreatened(row: i32, entry: f64): bool {
    return entry > 0 ? this.mayOverflow(row) : this.mayFallShort(row);
  }
}
