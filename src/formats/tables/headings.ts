// What a column's heading says about it.

export type Role = "source" | "target" | "set" | "element" | "elements" | "weight" | "thing";

const WORDS: Readonly<Record<Role, string>> = {
  source: "source|from|src|origin|fromnode|sourcenode",
  target: "target|to|dst|dest|destination|tonode|targetnode",
  set: "set|subset|group|bundle|hyperedge",
  element: "element|member|item|elem",
  elements: "elements|members|items|covers|contains",
  weight: "(vertex|node|set|element|total|unit)?(weight|cost|price|fee|value|profit|score)s?",
  // These name a column of labels, but do not say which.
  thing:
    "id|name|label|key|vertex|node|edge|end|person|user|employee|worker|crew|team|shift|pairing|flight|leg|route|stop|task|job|" +
    "skill|test|line|file|feature|requirement|sensor|camera|site|location|area|zone|room|city|facility|customer|" +
    "supplier|product|bid|course|student|tag|species|sample|plot|variable|var",
};

let patterns: (readonly [Role, RegExp])[] | undefined;

/** Case, spacing, a unit in brackets and an ending such as "id" do not count. */
export function roleOf(heading: string): Role | undefined {
  patterns ??= Object.entries(WORDS).map(([role, words]) => [
    role as Role,
    new RegExp(`^(${words})(id|name|no)?${role === "thing" ? "[s12ab]?" : ""}$`),
  ]);
  if (/^(weight|cost|price|fee|profit|score)[\s_](?!id$|name$|no$)([a-z]+|\d{4})$/i.test(heading)) return "weight";
  const word = heading.toLowerCase().replace(/[([].{0,20}[)\]]$|[\s_.:-]/g, "");
  return patterns.find(([, pattern]) => pattern.test(word))?.[0];
}

/** A column that only counts the rows, as pandas and databases add. */
export function isCounter(heading: string): boolean {
  return /^(|#|index|unnamed: 0|row|rank|(edge|row)?[\s_]?(id|no))$/i.test(heading);
}

/** Such as "gene1" and "gene2", or "u" and "v". */
export function areTwoEnds(first: string, second: string): boolean {
  const pair = `${first}\n${second}`.toLowerCase();
  return /^(u\nv|i\nj|parent\nchild|left\nright|(.*\D)1\n\2[2]|(.+[\s_])a\n\3b)$/.test(pair);
}

/** Whether these headings name both ends of an edge, or a set and what it holds. */
export function namesBothSides(headings: readonly string[]): boolean {
  const roles = new Set(headings.slice(0, 100).map(roleOf));
  return (
    (roles.has("source") && roles.has("target")) ||
    (roles.has("set") && (roles.has("element") || roles.has("elements")))
  );
}

export const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale):?$/i;

/** A column that says whether its row's pair counts, or how often. */
export function isIndicator(heading: string): boolean {
  const words =
    /^(is|has)?(cover(ed|s|age)?|present|presence(absence)?|pa|member(ship)?|in(set)?|included?|contain(s|ed)|incidence|indicator|hits?|executed|(n|count|freq|frequency|abundance|occurrences?|occurs)|detected|observed|connected|adjacent|adjacency|linked|edge|link|tie|exists?|conflicts?|available|qualified)$/;
  return words.test(heading.toLowerCase().replace(/[\s_.?/-]/g, ""));
}

/** A column that measures or identifies its row, and so is none of a matrix's elements. */
export function isMeasure(heading: string): boolean {
  const words =
    /^(minutes|mins|seconds|secs|ms|hours|days|(run)?time|duration|size|year|month|date|age|area|depth|temp(erature)?|lat(itude)?|lon(gitude)?|elevation|id|count|rank|priority|rating|salary|budget|capacity|population)$/i;
  const parts = heading
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .split(/[\s_.()]+/)
    .filter(Boolean);
  return parts.length <= 3 && parts.some((part) => words.test(part));
}

/** Such as line1, line2 and line3. */
export function isSeries(headings: readonly string[]): boolean {
  return (
    headings.every((heading) => /\d$/.test(heading)) &&
    new Set(headings.map((heading) => heading.replace(/(?<!\d)\d+$/, ""))).size === 1
  );
}

/** A heading with a meaning of its own, unlike line1, which is one of a series. */
export function namesKind(heading: string): boolean {
  return roleOf(heading) !== undefined && !/\d$/.test(heading);
}

/** Beside named sets, a list under this name is their weights, or all their elements. */
export function namesNoSet(name: string): boolean {
  return /^(universe|elements|weights|costs?|prices|profits)$/i.test(name);
}

/** Whether the last word of a heading, in the singular and without a unit in brackets, is one of these. */
function endsIn(words: string): (heading?: string) => boolean {
  const pattern = new RegExp(`(^|[\\s_.-])(${words})s?$`, "i");
  return (heading = "") => pattern.test(heading.replace(/ ?[([].{0,20}[)\]]$/, "").replace(/([a-z])([A-Z])/g, "$1 $2"));
}

/** Free text, whose commas make no list. */
export const isRemark = /* @__PURE__ */ endsIn("note|comment|remark|memo|description|detail|addres|statu|info");
/** Numbers that are never weights. */
export const identifies = /* @__PURE__ */ endsIn("id|no|nr|code|sku|zip|postcode|phone|year|date");
/** Numbers that are likelier than others to be weights. */
export const mayWeigh = /* @__PURE__ */ endsIn(
  "amount|rate|pay|wage|salary|charge|total|eur|usd|gbp|hour|minute|second|ms|time|duration|kosten|preis|betrag|prix|precio",
);
export const isTime = /* @__PURE__ */ endsIn("minute|min|time|duration");
export const isDistance = /* @__PURE__ */ endsIn(
  "km|kilomet(er|re)|met(er|re)|mile|dist|distance|(travel|drive|driving|walk)[ _]?\\w*",
);

const HOLDER =
  /^(supplier|vendor|worker|employee|volunteer|crew|team|shift|pairing|test|sensor|camera|facility|warehouse|store|bid)s?([ _]?(id|name))?$/i;
const HELD = /^(skill|line|requirement|product|feature|task|flight|leg|customer|client|language)s?([ _]?(id|name))?$/i;

/** 1 for a thing that usually covers others, -1 for one that is usually covered, or else 0. */
export const sideOf = (heading = ""): number => Number(HOLDER.test(heading)) - Number(HELD.test(heading));
