// The other side of assembly/base/tuning/ledger.ts.

import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";

const FIELDS = 5;

/** What one search, cut or reduction has spent and gained. */
export interface Account {
  readonly name: string;
  readonly ticks: number;
  /** Its turns in which the answer became better. */
  readonly improvements: number;
  /** The cuts, reductions or answers to subproblems that it made. */
  readonly finds: number;
  readonly boundRise: number;
}

/** Has the next run in this kernel keep accounts, and do without the techniques that have these names. */
export function openLedger(kernel: Kernel, switchedOff: readonly string[] = []): void {
  // To the kernel, an array of bytes is a string in UTF-16.
  const inUtf16 = (name: string): Uint8Array =>
    Uint8Array.from([...name].flatMap((letter) => [letter.charCodeAt(0), 0]));
  kernel.exports.openLedger(kernel.copyInts(switchedOff.map((name) => kernel.copyBytes(inUtf16(name)))));
}

/** An array or a string has its length just before it. */
const lengthAt = (kernel: Kernel, address: Address): number => kernel.intsAt(address - 4, 1)[0];

export function accountsOf(kernel: Kernel): Account[] {
  const address = kernel.exports.accounts();
  const figures = kernel.realsAt(address, lengthAt(kernel, address));
  const accounts: Account[] = [];
  for (let at = 0; figures[at] > 0; at += FIELDS) {
    const [text, ticks, improvements, finds, boundRise] = figures.subarray(at);
    const name = new TextDecoder("utf-16le").decode(kernel.bytesAt(text, lengthAt(kernel, text)));
    accounts.push({ name, ticks, improvements, finds, boundRise });
  }
  return accounts;
}
