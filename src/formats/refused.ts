// Formats that are known and not read. Left to the readers of lists and tables, they would pass for something else.

import { type Fields, isRecord } from "../support/guards.ts";
import type { Source } from "./source.ts";

interface Refused {
  /** Completes "the file is". */
  readonly name: string;
  readonly advice: string;
  readonly extensions?: readonly string[];
  readonly signature: RegExp | ((source: Source) => boolean);
}

const AS_GRAPH = "save the graph as GraphML, GML or an edge list";
const AS_PAIRS = "write a table with a row for each test and each line that it covers";

/** "# vertex", and below it a line for each neighbour, with a weight or none. */
function isLgl(source: Source): boolean {
  const lines = source.firstLines();
  if (!/^# \S+$/.test(lines[0]) || !lines.every((line) => /^(# \S+|[^#\s,;]+(\s+[-+.\d][-+.\de]*)?)$/i.test(line)))
    return false;
  const hubs = lines.filter((line) => line[0] === "#").map((line) => line.slice(2));
  const rows = lines.filter((line) => line[0] !== "#").map((line) => line.split(/\s+/));
  // A list of numbered edges may have remarks of one word.
  const areNumberedEdges = rows.length > 0 && rows.every((row) => row.length === 2 && /^\d+$/.test(row[0]));
  const mayBeMetis = rows.some((row) => row.length === 2) && rows.some((row) => row.length === 1) && hubs.length === 1;
  return /^\d+$/.test(hubs[0]) || !(areNumberedEdges || mayBeMetis);
}

/** A line for each node, a lone #, and then edges between those nodes. */
function isTgf(source: Source): boolean {
  if (!/\n#\s*\n/.test(source.opening())) return false;
  const lines = source
    .opening()
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(/\s+/));
  const parting = lines.findIndex((words) => words.join() === "#");
  const nodes = new Set(lines.slice(0, Math.max(0, parting)).map(([id]) => id));
  const edges = lines.slice(parting + 1);
  return (
    parting > 0 &&
    nodes.size === parting &&
    !nodes.has("#") &&
    edges.length > 0 &&
    edges.slice(0, 5).every(([u, v]) => nodes.has(u) && nodes.has(v))
  );
}

/** DIMACS's form, or the newer one that has no header and marks hard clauses with h. */
function isCnf(source: Source): boolean {
  const lines = source.firstLines("c%#");
  const isClause = (line: string): boolean => /^(h|\d+)(\s+-?[1-9]\d*)+\s+0$/.test(line);
  return /^p\s+w?cnf\+?\s/.test(lines[0]) || (lines.every(isClause) && lines.some((line) => line[0] === "h"));
}

const REFUSED: readonly Refused[] = [
  {
    name: "a graph in Graphviz's DOT language",
    advice: `${AS_GRAPH} (Graphviz's gv2gml does that)`,
    extensions: [".dot", ".gv"],
    signature:
      /^(?:\/\*(?:[^*]|\*(?!\/))*\*\/\s*|\/\/.*\n\s*)*(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{]+))?\s*\{(?!['"]\w+['"]:|\}[ \t]*\n\s*\S)/i,
  },
  { name: "a graph in GEXF", advice: AS_GRAPH, extensions: [".gexf"], signature: /^<[^]*?<?\bgexf[\s>]/ },
  {
    name: "a network in UCINET's DL format",
    advice: AS_GRAPH,
    extensions: [".dl"],
    signature: /^dl[\s,]+(n[rcm]?(\s*=\s*|\s+)\d|format\s*=)/i,
  },
  { name: "a graph in LGL format", advice: AS_GRAPH, extensions: [".lgl"], signature: isLgl },
  { name: "a graph in Trivial Graph Format (TGF)", advice: AS_GRAPH, extensions: [".tgf"], signature: isTgf },
  { name: "a graph in LEDA's format", advice: AS_GRAPH, extensions: [".leda"], signature: /^LEDA\.GRAPH/ },
  { name: "a graph in Netdraw's VNA format", advice: AS_GRAPH, extensions: [".vna"], signature: /^\*(node|tie) /i },
  { name: "a graph in GUESS's GDF format", advice: AS_GRAPH, extensions: [".gdf"], signature: /^nodedef>/i },
  {
    name: "one of NetworkX's multiline adjacency lists",
    advice: AS_GRAPH,
    signature: /^(\S+ 0\n)*\S+ [1-9]\d*\n\S+ \{.*\}(\n|$)/,
  },
  {
    name: "an auction in CATS format",
    advice: "write it as a table with the columns set, element and price, and a row for each good of each bid",
    extensions: [".cats"],
    signature: /^(goods|bids|dummy)\s+\d+\s+(goods|bids|dummy)\s+\d+\s/,
  },
  {
    name: "a formula in CNF",
    advice: "a clause may negate its variables, which a set cannot; a SAT or MaxSAT solver takes it",
    extensions: [".cnf", ".wcnf"],
    signature: isCnf,
  },
  {
    name: "a graph in graph6 or sparse6",
    advice: AS_GRAPH,
    extensions: [".g6", ".s6"],
    signature: /^>>(graph|sparse|digraph)6<</,
  },
  {
    name: "a value as Python prints it",
    advice: "write it with json.dump or numpy's savetxt",
    signature: /^(\[\(|array\(\[)/,
  },
  {
    name: "a coverage report in LCOV format",
    advice: AS_PAIRS,
    extensions: [".lcov"],
    signature: /^(TN:.*\s+)*SF:.+\s+((FN[A-Z]*|DA|BRDA|VER|LF):|end_of_record)/,
  },
  { name: "a coverage report of Go's", advice: AS_PAIRS, signature: /^mode: \w+\n\S+:\d+\.\d+,/ },
  {
    name: "a list of places or distances in TSPLIB's format",
    advice: "write a table with a row for each site and each client within its reach",
    extensions: [".tsp"],
    signature: /^EDGE_WEIGHT_TYPE *:/m,
  },
  { name: "an SVG image", advice: "export the data as CSV", signature: /^(<[?!][^>]*>\s*)*<svg\s/ },
  { name: "a data set in ARFF", advice: "save it as CSV", extensions: [".arff"], signature: /^@relation\s/i },
  {
    name: "a web page",
    advice: "download the raw file",
    signature: /^<(!doctype html|html[\s>])/i,
  },
  { name: "XML, but not GraphML", advice: AS_GRAPH, signature: /^<(\?xml|!--|!doctype)/i },
  {
    name: "a Git LFS pointer",
    advice: "git lfs pull fetches the file itself",
    signature: /^version \S+git-lfs/,
  },
];

const AS_MODEL = "write the model as an LP or MPS file, or as a pseudo-boolean problem";

/** What other programs keep in JSON, by the fields that tell it. */
const REFUSED_JSON: readonly (readonly [name: string, advice: string, isIt: (data: Fields) => boolean])[] = [
  ["a model for glpk.js", AS_MODEL, (data) => isRecord(data.objective) && Array.isArray(data.subjectTo)],
  ["a model for jsLPSolver", AS_MODEL, (data) => "optimize" in data && isRecord(data.variables)],
  [
    "a model for YALPS or jsLPSolver",
    AS_MODEL,
    ({ type, direction, objective, variables, constraints }) =>
      !type &&
      !!variables &&
      !!constraints &&
      (typeof (direction ?? objective) === "string" || (isRecord(variables) && isRecord(constraints))),
  ],
  ["a map in GeoJSON", "write which sites reach which clients as sets", ({ type }) => type === "FeatureCollection"],
  [
    "a coverage report of Istanbul's",
    AS_PAIRS,
    (data) => Object.values(data).some((file) => isRecord(file) && isRecord(file.statementMap)),
  ],
];

function refuse(source: Source, name: string, advice: string): never {
  throw source.fault(`the file is ${name}, which is not read: ${advice}`, undefined, "unknown-format");
}

export function checkJsonNotRefused(data: Fields, source: Source): void {
  for (const [name, advice, isIt] of REFUSED_JSON) if (isIt(data)) refuse(source, name, advice);
}

/** Throws if the file is in one of these formats. */
export function checkNotRefused(source: Source): void {
  const opening = source.opening("%#");
  const found =
    REFUSED.find(({ signature }) => (signature instanceof RegExp ? signature.test(opening) : signature(source))) ??
    REFUSED.find(({ extensions }) => extensions?.includes(source.extension));
  if (found) refuse(source, found.name, found.advice);
}
