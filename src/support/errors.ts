/** What went wrong. These strings are stable. */
export type ErrorCode =
  | "invalid-problem"
  | "invalid-weight"
  | "unknown-label"
  | "invalid-option"
  | "unsupported-method"
  | "invalid-file"
  | "unknown-format"
  | "ambiguous-format"
  | "too-large"
  | "out-of-memory"
  | "wasm-unavailable"
  | "worker-failed"
  | "queue-full"
  | "closed"
  | "cancelled"
  | "queue-unavailable"
  | "internal";

/** Where it went wrong, as far as that is known. */
export interface ErrorPlace {
  readonly label?: string | number | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly cause?: unknown;
}

/** A way to read a file that was refused. It has been tried on that file. */
export interface Offer {
  /** What it takes the doubtful part for, and the problem that comes of that. */
  readonly meaning: string;
  /** The options to give `parse`, on top of those that it was given. */
  readonly options: Readonly<Record<string, string | number | boolean | readonly number[]>>;
}

const BRAND = Symbol.for("coverpack.error");

/** The one error class of the package. */
export class CoverpackError extends Error {
  static {
    // The build shortens names, and Node prints this one.
    Object.defineProperty(this, "name", { value: "CoverpackError" });
    Object.defineProperty(this.prototype, BRAND, { value: true });
  }

  /** The entries and the module systems each have a copy of this class, and its errors are all of one kind. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== CoverpackError) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return typeof value === "object" && value !== null && BRAND in value;
  }

  override readonly name = "CoverpackError";
  readonly code: ErrorCode;
  /** The label at fault. */
  declare readonly label?: string | number;
  /** The file at fault, if `parse` was told its name. */
  declare readonly file?: string;
  /** The line at fault, from 1. */
  declare readonly line?: number;
  /** For a file that `parse` can read in several ways, the likeliest first. */
  declare readonly offers?: readonly Offer[];

  constructor(code: ErrorCode, message: string, { label, file, line, cause }: ErrorPlace = {}) {
    const place = [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(", ");
    super(place ? `${place}: ${message}` : message, cause === undefined ? {} : { cause });
    this.code = code;
    if (label !== undefined) this.label = label;
    if (file !== undefined) this.file = file;
    if (line !== undefined) this.line = line;
  }
}

const LONGEST_QUOTE = 80;

/** With every character escaped that steers a terminal or turns text around. In a JSON string, it means the same. */
export function printable(text: string): string {
  const steering = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;
  return text.replace(steering, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function quote(text: string): string {
  return printable(JSON.stringify(text));
}

/** Says where in a file any error of `work` lies. */
export function inFile<T>(place: ErrorPlace, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof CoverpackError)) throw error;
    throw new CoverpackError(error.code, error.message, { cause: error.cause, ...place, label: error.label });
  }
}

/** Any value, briefly, for a message. */
export function show(value: unknown): string {
  if (typeof value === "string")
    return quote(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value !== "object" || value === null) return String(value);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return kind === "Object" ? "an object" : `an instance of ${kind}`;
}

export function invalidProblem(message: string, label?: string | number): CoverpackError {
  return new CoverpackError("invalid-problem", message, { label });
}

export function invalidOption(message: string, label?: string | number): CoverpackError {
  return new CoverpackError("invalid-option", message, { label });
}

export function optionFault(name: string, expected: string, value: unknown): CoverpackError {
  return invalidOption(`${name} must be ${expected}, not ${show(value)}`);
}

export function fieldFault(name: string, expected: string, value: unknown, label?: string | number): CoverpackError {
  return invalidProblem(`${name} must be ${expected}, not ${show(value)}`, label);
}

export function weightFault(name: string, expected: string, value: unknown, label?: string | number): CoverpackError {
  return new CoverpackError("invalid-weight", `${name} must be ${expected}, not ${show(value)}`, { label });
}

/** Turns the engine's refusal to allocate into our own error, and leaves any other as it is. */
export function explainAllocationFailure(error: unknown): unknown {
  const refused = error instanceof RangeError && /allocat|memory|invalid (typed )?array/i.test(error.message);
  if (!refused) return error;
  return new CoverpackError("out-of-memory", `not enough memory for this problem (${error.message})`, { cause: error });
}
