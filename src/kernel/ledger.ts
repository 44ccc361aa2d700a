// The other side of assembly/base/tuning/ledger.ts.

import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";

const FIELDS = 5;

/** What one search, cut or reduction has spent and gained. */
export interface Account {
  readonly name: string;
  /** What `openLedger` knows it by. */
  readonly key: Address;
  readonly ticks: number;
  /** Its turns in which the answer became better. */
  readonly improvements: number;
  /** The cuts, reductions or answers to subproblems that it made. */
  readonly finds: number;
  readonly boundRise: number;
}

/** Has the next run in this kernel keep accounts, and do without the techniques that have these keys. */
export function openLedger(kernel: Kernel, switchedOff: readonly Address[] = []): void {
  kernel.exports.openLedger(kernel.copyInts(switchedOff));
}

/** An array or a string has its length just before it. */
const lengthAt = (kernel: Kernel, address: Address): number => kernel.intsAt(address - 4, 1)[0];

export function accountsOf(kernel: Kernel): Account[] {
  const address = kernel.exports.accounts();
  const figures = kernel.realsAt(address, lengthAt(kernel, address));
  const accounts: Account[] = [];
  for (let at = 0; figures[at] > 0; at += FIELDS) {
    const [key, ticks, improvements, finds, boundRise] = figures.subarray(at);
    const name = new TextDecoder("utf-16le").decode(kernel.bytesAt(key, lengthAt(kernel, key)));
    accounts.push({ name, key, ticks, improvements, finds, boundRise });
  }
  return accounts;
}
