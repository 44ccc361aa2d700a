// What each search, cut and reduction has spent and gained. A technique runs between `enter` and `leave`, under a name.
// That name is all that `coverpack solve --stats` and `npm run bench:ablate` need to know of it.

import { Incumbent } from "../answers/incumbent";
import { now } from "../runtime/clock";
import { Flat, Ints, newInts, newReals, Reals } from "../structures/flat";

const MOST_ACCOUNTS = 96;
/** Techniques nest, as a neighbourhood has cuts of its own. A power of two. */
const MOST_NESTED = 256;

/** One technique's figures, as src/kernel/ledger.ts reads them. */
@unmanaged
@final
class Account {
  /** The address of its name. */
  name: f64 = 0;
  ticks: f64 = 0;
  /** Its turns in which the solve's answer became better. */
  improvements: f64 = 0;
  /** What it says that it made: cuts, reductions, or answers to a subproblem. */
  finds: f64 = 0;
  boundRise: f64 = 0;
}

const FIELDS = 5;

@final
class Ledger {
  readonly accounts: Reals = newReals(FIELDS * MOST_ACCOUNTS);
  incumbent!: Incumbent;
  private readonly entered: Ints = newInts(MOST_NESTED);
  private depth: i32 = 0;
  private settledAt: i64 = 0;
  private cost: f64 = Infinity;
  private bound: f64 = -Infinity;

  constructor(private readonly switchedOff: Flat<string>) {
    this.entered[0] = changetype<i32>("everything else");
  }

  enter(name: string): bool {
    for (let k = 0; k < this.switchedOff.length; k++) if (this.switchedOff[k] == name) return false;
    this.settle();
    this.entered[++this.depth & (MOST_NESTED - 1)] = changetype<i32>(name);
    return true;
  }

  leave(finds: i32): void {
    this.settle().finds += finds;
    this.depth--;
  }

  /** Credits the technique at hand with all that has happened since the last time. */
  settle(): Account {
    const incumbent = this.incumbent;
    const account = this.accountOf(this.entered[this.depth & (MOST_NESTED - 1)]);
    const bound = incumbent.bound;
    account.ticks += f64(now() - this.settledAt);
    account.improvements += f64(incumbent.bestCost < this.cost);
    this.settledAt = now();
    this.cost = min(this.cost, incumbent.bestCost);
    if (!isFinite(bound) || bound <= this.bound) return account;
    account.boundRise += max(0, bound - (isFinite(this.bound) ? this.bound : this.trivialBound()));
    this.bound = bound;
    return account;
  }

  /** With every variable at its cheaper value. */
  private trivialBound(): f64 {
    const weights = this.incumbent.weights;
    let bound: f64 = 0;
    for (let i = 0; i < weights.length; i++) bound += min(0, this.incumbent.sense * weights[i]);
    return bound;
  }

  private accountOf(name: i32): Account {
    let at = 0;
    while (this.accounts[at] != name && this.accounts[at] != 0 && at + FIELDS < this.accounts.length) at += FIELDS;
    this.accounts[at] = name;
    return changetype<Account>(this.accounts.addressOf(at));
  }
}

/** Null unless the host has asked for one. */
let ledger: Ledger | null = null;

/** Returns false if the technique is switched off. Otherwise `leave` must follow. Neither counts any ticks. */
export function enter(name: string): bool {
  return !ledger || changetype<Ledger>(ledger).enter(name);
}

/** Returns whether it found anything. */
export function leave(finds: i32 = 0): bool {
  if (ledger) changetype<Ledger>(ledger).leave(finds);
  return finds > 0;
}

/** For a choice that has no ticks of its own. */
export function isOn(name: string): bool {
  return enter(name) && leave(1);
}

export function closeLedger(): void {
  ledger = null;
}

/** Call this before `start`. The techniques that have these names will not run. */
export function openLedger(switchedOff: Flat<string>): void {
  ledger = new Ledger(switchedOff);
}

export function watch(incumbent: Incumbent): void {
  if (ledger) changetype<Ledger>(ledger).incumbent = incumbent;
}

/** The accounts, up to the first that has no name. */
export function accounts(): Reals {
  ledger!.settle();
  return ledger!.accounts;
}
