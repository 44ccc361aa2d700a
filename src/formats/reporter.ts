// How a reader speaks of its file: a fault, a doubt between several readings, or a warning.

import type { Label } from "../problems/forms.ts";
import { CoverpackError, type ErrorCode } from "../support/errors.ts";
import type { ReadOptions } from "./options.ts";

/** A line, or what stands on one. */
type Place = number | { readonly line: number } | undefined;

const lineOf = (place: Place): number | undefined => (typeof place === "object" ? place.line : place);

/** The cause of a `doubt`, from which `withOffers` takes the ways to try. */
export class Doubt {
  constructor(
    readonly what: string,
    readonly ways: readonly string[],
  ) {}
}

export class Reporter {
  constructor(public options: ReadOptions) {}

  /** Where a fault lies that names no other place. */
  protected get here(): Place {
    return undefined;
  }

  fault(message: string, place = this.here, code: ErrorCode = "invalid-file", label?: Label): CoverpackError {
    return new CoverpackError(code, message, { file: this.options.file, line: lineOf(place), label });
  }

  /**
   * The error for a file that can be read in several ways, the likeliest first. A way that ends in flags in brackets, as
   * "data (--no-header)" does, is tried before it is offered. Any other is passed on as advice. False stands for none.
   */
  doubt(what: string, candidates: readonly (string | false)[], place = this.here): CoverpackError {
    const ways = candidates.filter((way) => way !== false);
    const where = { file: this.options.file, line: lineOf(place), cause: new Doubt(what, ways) };
    return new CoverpackError("ambiguous-format", `${what} can be read as ${ways.join(", or as ")}`, where);
  }

  warn(message: string): void {
    const { file, onWarning } = this.options;
    onWarning?.(file ? `${file}: ${message}` : message);
  }
}

/** An error's message without the file's name and the line, which stand before it. */
export function reasonOf({ message, file, line }: CoverpackError): string {
  return message.slice(new CoverpackError("internal", "", { file, line }).message.length);
}

/** A fault that the file would not have if its lines were meant in one of these ways. */
export function withWays(fault: CoverpackError, ways: readonly string[]): CoverpackError {
  return Object.assign(fault, { cause: new Doubt(`${reasonOf(fault)}; still, each line`, ways) });
}
