// Tables as people lay them out in a spreadsheet, each with the problem that it means.

import { range } from "../lists.ts";
import { ANIMALS, dice, WORDS } from "./common.ts";

const HEADINGS = [
  ["set", "element", "elements"],
  ["Supplier", "Product", "Products"],
  ["Employee", "Skill", "Skills"],
  ["gang", "chore", "chores"],
  ["Anbieter", "Ware", "Sortiment"],
];
const ENDS = [
  ["source", "target"],
  ["From", "To"],
  ["Person A", "Person B"],
  ["caller", "callee"],
];
const COSTS = ["cost", "Price (EUR)", "Amount", "Hours", "outlay", "Kosten"];
const TITLES = [["Plan for March"], ["Offers, second round"], ["Exported on", "3 May"]];

/** Columns that are no part of the problem: a heading, and the cell for a row and the place of its set. */
const EXTRAS = [
  ["notes", (row) => ["", "call first, then write", "new", ""][row % 4]],
  ["Comment", (row) => ["late", "", "see above"][row % 3]],
  ["id", (row) => row + 1],
  ["Order no", (row) => 7100 + 3 * row],
  ["Year", (_, set) => 2020 + (set % 3)],
  ["Region", (_, set) => ["north", "south"][set % 2]],
];

/** Each gives columns, as a heading and cells, and the place of each row's set. */
const LAYOUTS = {
  long({ sets, names, headings }) {
    const pairs = sets.flatMap((members, set) => members.map((element) => [set, element]));
    const owners = pairs.map(([set]) => set);
    const columns = [
      [headings[0], ...owners.map((set) => names[set])],
      [headings[1], ...pairs.map(([, element]) => element)],
    ];
    return { owners, columns };
  },
  wide({ sets, names, headings, among }) {
    const width = Math.max(2, ...sets.map(({ length }) => length));
    const ordinals = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth"];
    const headingOf = among([(i) => `${headings[1]} ${i + 1}`, (i) => ordinals[i]]);
    const members = range(width).map((i) => [headingOf(i), ...sets.map((set) => set[i] ?? "")]);
    return { owners: range(sets.length), columns: [[headings[0], ...names], ...members] };
  },
  matrix({ sets, names, labels, headings, among }) {
    const [no, yes] = among([
      [0, 1],
      ["", "x"],
      ["no", "yes"],
    ]);
    const marks = labels.map((label) => [label, ...sets.map((set) => (set.includes(label) ? yes : no))]);
    return { owners: range(sets.length), columns: [[headings[0], ...names], ...marks] };
  },
  lists({ sets, names, headings, among }) {
    const separator = among([";", "|", ", ", "; "]);
    const columns = [
      [headings[0], ...names],
      [headings[2], ...sets.map((set) => set.join(separator))],
    ];
    return { owners: range(sets.length), columns };
  },
};

function randomCover({ random, below, among }) {
  const [names, labels] = [WORDS.slice(0, 4 + below(6)), ANIMALS.slice(0, 4 + below(5))];
  const sets = names.map(() => labels.filter(() => random() < 0.4));
  for (const set of sets) if (set.length === 0) set.push(among(labels));
  for (const label of labels) if (!sets.some((set) => set.includes(label))) among(sets).push(label);
  const numbered = below(5) === 0 ? names.map((_, set) => 101 + set) : names;
  return { names: numbered, labels, sets, headings: among(HEADINGS), among };
}

function randomEdges({ random, below, among }) {
  const names = WORDS.slice(0, 5 + below(6));
  const edges = names.flatMap((u, i) =>
    names.slice(0, i).flatMap((v, j) => (j === i - 1 || random() < 0.25 ? [[v, u]] : [])),
  );
  const columns = among(ENDS).map((heading, end) => [heading, ...edges.map((edge) => edge[end])]);
  return { edges, columns, owners: range(edges.length) };
}

export function randomSheet(seed) {
  const die = dice(seed);
  const { below, among } = die;
  const layout = among([...Object.keys(LAYOUTS), "long", "edges"]);
  const cover = layout === "edges" ? undefined : randomCover(die);
  const { columns, owners, edges } = cover ? LAYOUTS[layout](cover) : randomEdges(die);
  const delimiter = among([",", ";", "\t"]);
  const mark = delimiter === ";" || below(6) === 0 ? "," : ".";
  const inCurrency = among([String, String, (amount) => `$${amount}`, (amount) => `${amount} €`]);
  const [unit, digits] = among([
    [1, 0],
    [0.25, 2],
  ]);
  const money = (amount) => inCurrency(amount.toFixed(digits).replace(".", mark));
  const costs = below(4) > 0 ? range(1 + Math.max(...owners)).map(() => unit * (8 + below(300))) : undefined;
  const [first] = columns;
  // Only a sheet with costs shows which way round it is.
  if (layout === "long" && costs && below(4) === 0) columns.reverse();
  const insert = (column) => columns.splice(among([0, 1, columns.length, columns.length]), 0, column);
  const costColumn = costs && [among(COSTS), ...owners.map((set) => money(costs[set]))];
  if (costColumn) insert(costColumn);
  for (const [heading, cellOf] of EXTRAS)
    if (below(7) === 0) insert([heading, ...owners.map((set, row) => cellOf(row, set))]);
  const rows = range(owners.length + 1).map((row) => columns.map((column) => column[row]));
  if (costs && below(4) === 0) {
    const total = money(owners.reduce((sum, set) => sum + costs[set], 0));
    rows.push(columns.map((column) => (column === first ? "Total" : column === costColumn ? total : "")));
  }
  if (below(4) === 0) rows.unshift(among(TITLES), ...among([[], [[]]]));
  const inQuotes = (cell = "") => (String(cell).includes(delimiter) ? `"${cell}"` : cell);
  const text = rows.map((cells) => `${columns.map((_, i) => inQuotes(cells[i])).join(delimiter)}\n`).join("");
  const meant = cover
    ? { type: among(["set-cover", "set-cover", "set-packing"]), sets: cover.sets, ...(costs && { weights: costs }) }
    : { type: among(["vertex-cover", "dominating-set"]), edges };
  return { layout, text, meant };
}
