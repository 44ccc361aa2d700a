// A control for each option of `parse` that a message about a file can name.

import type { Format, Layout, Offer, ParseOptions } from "coverpack";
import { byId, create } from "../page.ts";

const FORMATS: Readonly<Record<Format, string>> = {
  csv: "a table",
  json: "a problem or its data",
  "edge-list": "an edge on each line",
  "adjacency-list": "a vertex and its neighbours on each line",
  dimacs: "a DIMACS graph",
  "dimacs-binary": "a binary DIMACS graph",
  metis: "a METIS graph",
  hmetis: "an hMETIS hypergraph",
  "pace-graph": "a PACE graph",
  "pace-hypergraph": "a PACE hypergraph",
  "matrix-market": "a Matrix Market file",
  konect: "a KONECT network",
  gml: "a GML graph",
  graphml: "a GraphML graph",
  pajek: "a Pajek network",
  "orlib-rows": "OR-Library sets, by rows",
  "orlib-columns": "OR-Library sets, by columns",
  steiner: "Steiner triples",
  qbsolv: "a qbsolv QUBO",
  "qubo-triples": "a QUBO term on each line",
  "biq-mac": "a Biq Mac QUBO",
  "orlib-bqp": "an OR-Library QUBO",
  "max-cut": "a weighted graph to cut",
  lp: "an LP model",
  mps: "an MPS model",
  opb: "an OPB model",
};

const LAYOUTS: Readonly<Record<Layout, string>> = {
  edges: "each row is an edge",
  pairs: "a set and one of its elements",
  rows: "a set's name and all its elements",
  lists: "a set's elements, with no name",
  matrix: "a matrix whose rows are sets or vertices",
  "matrix-columns": "a matrix whose columns are sets",
};

interface Flag {
  readonly meaning: string;
  /** Each value that can be chosen, with its words. Without these, the value is typed. */
  readonly choices?: readonly (readonly [value: string, words: string])[];
  readonly read?: (text: string) => unknown;
}

const named = (choices: Readonly<Record<string, string>>): [string, string][] =>
  Object.entries(choices).map(([value, words]) => [value, `${value}: ${words}`]);
const onOrOff = (meaning: string, on: string, off?: string): Flag => ({
  meaning,
  choices: [["true", on], ...(off ? [["false", off] as const] : [])],
  read: (text) => text === "true",
});
const toColumn = (text: string): string | number => (/^\s*\d+\s*$/.test(text) ? Number(text) : text.trim());
const toColumns = (text: string): (string | number)[] => text.split(",").map(toColumn);

/** The file of `weights` has an input of its own. */
type FlagName = Exclude<keyof ParseOptions, "type" | "file" | "weights" | "weightsFile" | "onWarning">;

const FLAGS: Readonly<Record<FlagName, Flag>> = {
  layout: { meaning: "What a table's row holds", choices: named(LAYOUTS) },
  header: onOrOff("The first row", "headings", "data"),
  columns: { meaning: "The two columns to read, such as 1,3", read: toColumns },
  weightColumn: { meaning: "The column of weights", read: toColumn },
  defaultWeight: {
    meaning: "The weight of a label that has none, or error",
    read: (text) => (Number.isNaN(Number(text)) ? text.trim() : Number(text)),
  },
  ignoreColumns: { meaning: "Columns to leave out", read: toColumns },
  indicator: { meaning: "A column that says if its row counts", read: toColumn },
  delimiter: {
    meaning: "What splits the cells",
    choices: Object.entries({ ",": "comma", ";": "semicolon", "\t": "tab", "|": "bar", " ": "spaces" }),
  },
  decimal: { meaning: "The decimal mark", choices: Object.entries({ ".": "point", ",": "comma" }) },
  format: { meaning: "The file's format", choices: named(FORMATS) },
  encoding: { meaning: "The encoding, such as windows-1251" },
  directed: onOrOff("Edges", "have a direction", "go both ways"),
  sense: {
    meaning: "A model whose file gives no sense",
    choices: Object.entries({ minimize: "is minimised", maximize: "is maximised" }),
  },
  loops: onOrOff("Self-loops", "are meant", "are dropped"),
  unweighted: onOrOff("The file's weights", "are ignored"),
  complement: onOrOff("The graph", "is replaced by its complement"),
};

type Control = HTMLInputElement | HTMLSelectElement;

export class FlagControls {
  private readonly controls = new Map<FlagName, Control>();

  constructor() {
    const labels = (Object.entries(FLAGS) as [FlagName, Flag][]).map(([name, { meaning, choices }]) => {
      const options = [["", "As the file tells"], ...(choices ?? [])].map(([value, words]) => new Option(words, value));
      const control = choices ? create("select", { name }, ...options) : create("input", { name });
      this.controls.set(name, control);
      return create("label", {}, create("span", {}, `${meaning} `, create("code", {}, name)), control);
    });
    byId("flags").prepend(...labels);
  }

  get options(): Pick<ParseOptions, FlagName> {
    const given = [...this.controls].filter(([, { value }]) => value !== "");
    return Object.fromEntries(given.map(([name, { value }]) => [name, (FLAGS[name].read ?? String)(value)]));
  }

  isNamedIn(message: string): boolean {
    return [...this.controls.keys()].some(
      (name) => message.includes(`${name}: `) || message.includes(`option ${name}`),
    );
  }

  /** Sets the controls to a reading that a refusal offers. */
  choose({ options }: Offer): void {
    for (const [name, control] of this.controls) if (name in options) control.value = String(options[name]);
  }
}
