// What the cells of a side table say: a label in another spelling, a sum, or no limit.

import type { Labels } from "../../problems/labels.ts";
import { isAscii, plainForm } from "../text/labels.ts";

export const NO_LIMIT = /^(\+?(inf(inity)?|\u221e)|unlimited|no limit)$/i;
export const SUM = /^((grand|sub)[ -]?)?(total(s|e|es)?|totaal|sum(me|ma|a)?|somme|(ins)?gesamt(summe)?):?$/i;

/** The same for texts that differ only in case, blanks, Unicode form or a final full stop, or as 007 and 7.0 differ from 7. */
function looseForm(text: string): string {
  const plain = isAscii(text)
    ? text
    : text
        .normalize("NFKC")
        .replace(/[\xad\u200b-\u200f\ufeff]/g, "")
        .replace(/[\u2010-\u2014]/g, "-")
        .replace(/[\u2018\u2019]/g, "'")
        .toUpperCase();
  const form = plain.toLowerCase().replace(/\s+/g, " ").trim().replace(/\.$/, "");
  return /^\d+(\.0+)?$/.test(form) ? form.replace(/^0+(?=\d)|\.0+$/g, "") : form;
}

/** The items by the loose form of their text, in the order in which they come. */
export function byLooseForm<T>(items: Iterable<T>, textOf: (item: T) => string): Map<string, T[]> {
  const alike = new Map<string, T[]>();
  for (const item of items) {
    const form = looseForm(textOf(item));
    if (!alike.get(form)?.push(item)) alike.set(form, [item]);
  }
  return alike;
}

/** Finds a problem's labels as another person spells them. */
export class LabelMatcher {
  private plainForms: Map<string, number> | undefined;
  private forms: Map<string, number[]> | undefined;

  constructor(readonly labels: Labels) {}

  /** The index of the label that is spelt so, but for no-break spaces and Unicode normalisation; or -1. */
  exact(text: string): number {
    const { labels } = this;
    const index = labels.find(text);
    if (index >= 0 || labels.first !== undefined) return index;
    this.plainForms ??= new Map(labels.all().map((label, i) => [plainForm(String(label)), i]));
    return this.plainForms.get(plainForm(text)) ?? -1;
  }

  /** The labels' indices by their loose form. */
  get byForm(): ReadonlyMap<string, readonly number[]> {
    return (this.forms ??= byLooseForm(Array(this.labels.count).keys(), (index) => String(this.labels.at(index))));
  }

  /** The indices of all the labels that have this text's loose form. */
  alike(text: string): readonly number[] {
    const { labels } = this;
    if (labels.first !== undefined) return [labels.find(looseForm(text))].filter((index) => index >= 0);
    return this.byForm.get(looseForm(text)) ?? [];
  }

  /** The index of a label that the text may mean, or -1. */
  find(text = ""): number {
    const index = this.exact(text);
    return index >= 0 || text === "" ? index : (this.alike(text)[0] ?? -1);
  }
}
