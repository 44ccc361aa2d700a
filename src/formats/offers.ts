// A reader that is in doubt names the ways out. Each is tried on the file, and only those that work are offered.

import type { Problem } from "../problems/forms.ts";
import { PLURALS } from "../problems/labels.ts";
import { modelOf } from "../problems/read.ts";
import { CoverpackError, type Offer } from "../support/errors.ts";
import { areSame } from "./contents/compare.ts";
import { settingsIn } from "./flags.ts";
import type { ReadOptions } from "./options.ts";
import { Doubt, reasonOf } from "./reporter.ts";

type Read = (bytes: Uint8Array, options: ReadOptions) => Problem;
type Settings = ReturnType<typeof settingsIn>;

/** Each trial reads the whole file, so a large one gets fewer. */
const trialsFor = ({ length }: Uint8Array): number => (length > 1 << 24 ? 3 : length > 1 << 16 ? 6 : 30);
/** From one way, so that its further doubts do not crowd out the other ways. */
const MOST_READINGS = 3;
const WAY = / \(--[^()]+\)$/;

interface Reading {
  readonly settings: Settings;
  readonly problem: Problem;
  readonly account: string | undefined;
}

const optionsOf = (settings: Settings): Offer["options"] =>
  Object.fromEntries(settings.map(({ name, value = true }) => [name, value]));

const flagsOf = (settings: Settings): string => settings.map(({ text }) => text).join(" ");

const placeOf = ({ line }: CoverpackError): string => (line ? ` on line ${line}` : "");

const waysOf = ({ cause }: CoverpackError): readonly string[] => (cause instanceof Doubt ? cause.ways : []);

function sizeOf(problem: Problem): string {
  const { variables, weights } = modelOf(problem);
  return `${variables.count} ${weights.every((weight) => weight === 1) ? "" : "weighted "}${PLURALS[variables.noun]}`;
}

class Trials {
  readonly readings: Reading[] = [];
  /** The first fault that was no further doubt. */
  failure: { fault: CoverpackError; settings: Settings } | undefined;
  private left: number;

  constructor(
    private readonly read: Read,
    private readonly bytes: Uint8Array,
    private readonly options: ReadOptions,
  ) {
    this.left = trialsFor(bytes);
  }

  /** Adds the readings that a way leads to, through any further doubts, until there are `most`. */
  follow(way: string, most: number, before: Settings = []): void {
    // Each of the first doubt's ways gets its turn.
    if (before.length === 0) this.left = Math.max(this.left, 2);
    if (this.readings.length >= most || this.left-- <= 0) return;
    const given = [...before, ...settingsIn(way.slice(way.lastIndexOf("(--")))];
    const settings = [...new Map(given.map((setting) => [setting.name, setting])).values()];
    let account: string | undefined;
    const trial = { isTrial: true, onWarning: undefined, onTable: (told: string): void => void (account = told) };
    try {
      const problem = this.read(this.bytes, { ...this.options, ...optionsOf(settings), ...trial });
      const isKnown = (other: Reading): boolean => other.account === account && areSame(other.problem, problem);
      if (!account || !this.readings.some(isKnown)) this.readings.push({ settings, problem, account });
    } catch (fault) {
      if (!(fault instanceof CoverpackError)) throw fault;
      // A way that changes no setting would lead to the same doubt again.
      const isNew = (next: string): boolean =>
        WAY.test(next) && settingsIn(next).some(({ text }) => !settings.some((one) => one.text === text));
      const further = waysOf(fault).filter(isNew);
      if (further.length === 0) this.failure ??= { fault, settings };
      for (const next of further) this.follow(next, most, settings);
    }
  }
}

function refusal(doubtful: CoverpackError, { what, ways }: Doubt, trials: Trials): CoverpackError {
  const offers: Offer[] = [];
  // What the file means may be the way that fails, by a slip in one cell.
  let slip = "";
  const phrases = ways.flatMap((way) => {
    const meaning = way.replace(WAY, "");
    if (meaning === way) return [way];
    const known = trials.readings.length;
    trials.follow(way, known + MOST_READINGS);
    const { failure, readings } = trials;
    if (failure && readings.length === 0)
      slip ||= `. With ${flagsOf(failure.settings)}, it fails${placeOf(failure.fault)}: ${reasonOf(failure.fault)}`;
    return readings.slice(known).map(({ settings, problem, account = sizeOf(problem) }) => {
      offers.push({ meaning: `${meaning}, giving ${account}`, options: optionsOf(settings) });
      return `${meaning} (${flagsOf(settings)}), giving ${account}`;
    });
  });
  const { code, file, line } = doubtful;
  if (phrases.length === 0) {
    if (code !== "ambiguous-format" || !trials.failure) return doubtful;
    const { fault, settings } = trials.failure;
    return Object.assign(fault, { message: `${fault.message} (read with ${flagsOf(settings)}, the likeliest way)` });
  }
  const verdict = offers.length > 1 ? ". The reader cannot tell which is meant" : "";
  const message = `${what} can be read as ${phrases.join("; or as ")}${verdict}${slip}`;
  return Object.assign(new CoverpackError(code, message, { file, line }), { offers });
}

/** What `read` gives. If it is in doubt, the error has the readings that work. */
export function withOffers(read: Read, bytes: Uint8Array, options: ReadOptions): Problem {
  try {
    return read(bytes, options);
  } catch (error) {
    if (!(error instanceof CoverpackError && error.cause instanceof Doubt)) throw error;
    throw refusal(error, error.cause, new Trials(read, bytes, options));
  }
}
