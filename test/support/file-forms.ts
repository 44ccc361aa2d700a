// Random problems, written as other programs write them. None of this shares code with the readers.

import { seededRandom } from "../../src/support/random.ts";

const WORDS = "ash birch cedar elm fir gum hazel ivy juniper larch maple oak pine rowan teak willow".split(" ");
const ANIMALS = "ant bee cat dog elk fox gnu hen ibis jay koi lynx mole newt owl pig".split(" ");

function dice(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  return { random, below, among: (choices) => choices[below(choices.length)] };
}

const run = (count, first = 0) => Array.from({ length: count }, (_, i) => first + i);
const table = (rows, delimiter = " ") => rows.map((cells) => `${cells.join(delimiter)}\n`).join("");
const quoted = (cells) => cells.map((cell) => `"${cell}"`);

function labelsOf(count, style, words) {
  if (style === "words") return words.slice(0, count);
  return style === "series" ? run(count, 1).map((i) => words[0][0] + i) : run(count, style);
}

const STYLES = [0, 1, "words", "series"];

/** A simple graph. `cell` is an edge's weight, which plays no part, or 0 where there is no edge. */
export function randomGraph(seed) {
  const { random, below, among } = dice(seed);
  const [size, density] = [3 + below(10), among([0.15, 0.3, 0.6, 0.9])];
  const cells = run(size).map(() => Array(size).fill(0));
  const pairs = run(size).flatMap((u) => run(size).flatMap((v) => (u < v && random() < density ? [[u, v]] : [])));
  if (pairs.length === 0) pairs.push([0, size - 1]);
  for (const [u, v] of pairs) cells[u][v] = cells[v][u] = 1 + below(9);
  const type = among(["independent-set", "vertex-cover", "clique", "dominating-set"]);
  return { type, size, pairs, cells, labels: labelsOf(size, among(STYLES), WORDS), among };
}

const bits = ({ cells }) => cells.map((row) => row.map(Math.sign));
const neighbours = ({ cells, labels }, u, isKept = () => true) => labels.filter((_, v) => cells[u][v] && isKept(v));
const ends = ({ pairs, labels }) => pairs.map((pair) => pair.map((v) => labels[v]));
const weighted = (g) => g.pairs.map(([u, v]) => [g.labels[u], g.labels[v], g.cells[u][v]]);
const fromOne = (g) => g.pairs.map(([u, v]) => [u + 1, v + 1]);
const melted = (g, cells) => g.labels.flatMap((a, u) => g.labels.map((b, v) => [a, b, cells[u][v]]));
const exponents = (rows) => rows.map((row) => row.map((cell) => cell.toExponential(18).replace("+", "+0")));

/** What a form keeps of the labels: all of them, those that have an edge, or only numbers from 0 or 1. */
const [ALL, JOINED, FROM_0, FROM_1] = ["all", "joined", 0, 1];

export const GRAPH_FORMS = {
  "edge list": [JOINED, (g) => table(ends(g), g.among([" ", "\t"]))],
  "weighted edge list": [JOINED, (g) => table(weighted(g), g.among([" ", "\t", ","]))],
  "edge list with dictionaries": [JOINED, (g) => table(weighted(g).map(([u, v, w]) => [u, v, `{'weight': ${w}}`]))],
  "edge list under its counts": [FROM_1, (g) => table([[g.size, g.pairs.length], ...fromOne(g)])],
  "edge list under lone counts": [
    FROM_1,
    (g) => table([[g.size], ...g.among([[], [[g.pairs.length]]]), ...fromOne(g)]),
  ],
  "coordinates with no banner": [
    FROM_1,
    (g) => table([[g.size, g.size, g.pairs.length], ...fromOne(g).map((pair) => [...pair, 1])]),
  ],
  "edges with headings": [JOINED, (g) => table([["source", "target", "weight"], ...weighted(g)], ",")],
  "R's frame of edges": [
    JOINED,
    (g) =>
      table(
        [
          quoted(
            g.among([
              ["from", "to"],
              ["V1", "V2"],
            ]),
          ),
          ...ends(g).map((pair, i) => quoted([i + 1, ...pair])),
        ],
        g.among([" ", "\t"]),
      ),
  ],
  "R's CSV of edges": [
    JOINED,
    (g) => table([quoted(["", "V1", "V2"]), ...ends(g).map((pair, i) => quoted([i + 1, ...pair]))], ","),
  ],
  "NetworkX's adjacency list": [
    ALL,
    (g) => g.among(["", "#-c\n# GMT\n# \n"]) + table(g.labels.map((a, u) => [a, ...neighbours(g, u, (v) => v > u)])),
  ],
  "full adjacency list": [
    ALL,
    (g) =>
      table(
        g.labels.map((a, u) => [a, ...neighbours(g, u)]),
        g.among([" ", "\t", ","]),
      ),
  ],
  "adjacency list with colons": [
    ALL,
    (g, mark = g.among([" ", ", "])) => table(g.labels.map((a, u) => [`${a}:`, neighbours(g, u).join(mark)])),
  ],
  "a column of neighbours": [
    ALL,
    (g) => table([["node", "neighbours"], ...g.labels.map((a, u) => [a, neighbours(g, u).join("|")])], ","),
  ],
  "object of neighbours": [
    ALL,
    (g) => JSON.stringify(Object.fromEntries(g.labels.map((a, u) => [a, neighbours(g, u)]))),
  ],
  "matrix in JSON": [FROM_0, (g) => JSON.stringify(g.among([bits(g), g.cells]))],
  "bare matrix": [FROM_1, (g) => table(g.among([bits(g), g.cells]), g.among([" ", ",", "\t"]))],
  "bare matrix under its size": [FROM_1, (g) => table([g.among([[g.size], [g.size, g.size]]), ...bits(g)])],
  "numpy's savetxt": [FROM_1, (g) => table(exponents(g.among([bits(g), g.cells])), g.among([" ", ","]))],
  "matrix with names": [
    ALL,
    (g, cells = g.among([bits(g), g.cells])) =>
      table([[g.among(["", "name"]), ...g.labels], ...cells.map((row, u) => [g.labels[u], ...row])], ","),
  ],
  "matrix under names": [ALL, (g) => table([g.labels, ...g.among([bits(g), g.cells])], ",")],
  "R's matrix": [
    ALL,
    (g, cells = g.among([bits(g), g.cells])) =>
      table([quoted(g.labels), ...cells.map((row, u) => [`"${g.labels[u]}"`, ...row])], g.among([" ", "\t"])),
  ],
  "melted matrix": [
    ALL,
    (g) =>
      table(
        [
          g.among([
            ["Var1", "Var2", "value"],
            ["from", "to", "connected"],
            ["source", "target", "weight"],
          ]),
          ...melted(g, g.among([bits(g), g.cells])),
        ],
        ",",
      ),
  ],
  "melted matrix with no headings": [ALL, (g) => table(melted(g, g.among([bits(g), g.cells])))],
  GML: [
    ALL,
    (g) =>
      `Creator "a test"\ngraph\n[\n${g.labels.map((a, id) => ` node [ id ${id} label "${a}" ]\n`).join("")}${g.pairs.map(([u, v]) => ` edge [\n source ${u}\n target ${v}\n ]\n`).join("")}]\n`,
  ],
  GraphML: [
    ALL,
    (g) =>
      `<?xml version="1.0"?>\n<graphml><graph edgedefault="undirected">\n${g.labels.map((a) => `<node id="${a}"/>\n`).join("")}${ends(
        g,
      )
        .map(([u, v]) => `<edge source="${u}" target="${v}"/>\n`)
        .join("")}</graph></graphml>`,
  ],
  Pajek: [
    ALL,
    (g) =>
      `*Vertices ${g.size}\n${table(g.labels.map((a, u) => [u + 1, `"${a}"`]))}${g.among([`*Edges\n${table(fromOne(g))}`, `*Matrix\n${table(g.cells)}`])}`,
  ],
  KONECT: [FROM_1, (g) => `% sym unweighted\n% ${g.pairs.length} ${g.size} ${g.size}\n${table(fromOne(g))}`],
  "DIMACS that counts both ways": [
    FROM_1,
    (g) => table([["p edge", g.size, 2 * g.pairs.length], ...fromOne(g).map(([u, v]) => ["e", v, u])]),
  ],
  METIS: [
    FROM_1,
    (g) => table([[g.size, g.pairs.length], ...g.cells.map((row) => run(g.size, 1).filter((v) => row[v - 1]))]),
  ],
  DOT: [/DOT/, (g) => `${g.among(["graph", "strict graph G", "graph\n"])} {\n${table(ends(g), " -- ")}}\n`],
  GEXF: [
    /GEXF/,
    (g) =>
      `<?xml version="1.0"?>\n<gexf>\n<edges>\n${ends(g)
        .map(([u, v]) => `<edge source="${u}" target="${v}"/>\n`)
        .join("")}</edges></gexf>`,
  ],
  "UCINET DL": [
    /UCINET/,
    (g) => `${g.among(["dl n=", "DL\nN = "])}${g.size}\nformat = edgelist1\ndata:\n${table(fromOne(g))}`,
  ],
  LGL: [
    /LGL/,
    (g, width = g.among([1, 2])) =>
      g.labels
        .map((a, u) =>
          neighbours(g, u, (v) => v > u).length
            ? `# ${a}\n${table(neighbours(g, u, (v) => v > u).map((b) => [b, 2].slice(0, width)))}`
            : "",
        )
        .join(""),
  ],
  TGF: [/TGF/, (g) => `${table(g.labels.map((a, u) => [u + 1, a]))}#\n${table(fromOne(g))}`],
};

export function meantGraph(g, kept) {
  const labels = typeof kept === "number" ? run(g.size, kept) : g.labels;
  return { type: g.type, edges: ends({ ...g, labels }), ...(kept !== JOINED && { vertices: labels }) };
}

/** Sets of which none is empty, and no element in none. `cells` has a count where a set holds an element. */
export function randomSets(seed) {
  const { random, below, among } = dice(seed);
  const [count, size, density] = [2 + below(8), 3 + below(8), among([0.2, 0.4, 0.7])];
  const cells = run(count).map(() => run(size).map(() => (random() < density ? 1 + below(9) : 0)));
  for (const row of cells) if (!row.some(Boolean)) row[below(size)] = 2;
  for (const element of run(size)) if (!cells.some((row) => row[element])) cells[below(count)][element] = 3;
  const [names, labels] = [labelsOf(count, among(STYLES), WORDS), labelsOf(size, among(STYLES), ANIMALS)];
  const type = among(["set-cover", "set-packing", "set-partitioning", "hitting-set"]);
  return {
    type,
    count,
    size,
    cells,
    names,
    labels,
    among,
    costs: run(type === "hitting-set" ? size : count).map(() => 1 + below(20)),
  };
}

const members = (s, set, labels = s.labels) => labels.filter((_, element) => s.cells[set][element]);
const numberedSets = (s) => run(s.count).map((set) => members(s, set, run(s.size, 1)));
const pairsOf = (s) => s.names.flatMap((name, set) => members(s, set).map((element) => [name, element]));
const allPairs = (s, cells) =>
  s.names.flatMap((name, set) => s.labels.map((label, element) => [name, label, cells[set][element]]));
const named = (s, cells) => cells.map((row, set) => [s.names[set], ...row]);
const NAMED = { sets: ALL, elements: ALL };
const NUMBERED = { sets: FROM_1, elements: FROM_1 };

export const SETS_FORMS = {
  pairs: [
    NAMED,
    (s) =>
      table(
        [
          s.among([
            ["set", "element"],
            ["test", "line"],
          ]),
          ...pairsOf(s),
        ],
        s.among([",", "\t", " "]),
      ),
  ],
  "R's frame of pairs": [
    NAMED,
    (s, corner = s.among([[], [""]])) =>
      table([quoted([...corner, "test", "line"]), ...pairsOf(s).map((pair, i) => quoted([i + 1, ...pair]))], ","),
  ],
  "melted matrix": [
    NAMED,
    (s) =>
      table(
        [
          s.among([
            ["set", "element", "covered"],
            ["site", "species", "count"],
            ["id", "variable", "value"],
            ["Var1", "Var2", "Freq"],
            ["test", "line", "ok"],
          ]),
          ...allPairs(s, s.among([bits(s), s.cells])),
        ],
        ",",
      ),
  ],
  "melted truth values": [
    NAMED,
    (
      s,
      words = s.among([
        ["FALSE", "TRUE"],
        ["no", "yes"],
        ["", "x"],
        ["F", "T"],
      ]),
    ) =>
      table(
        [
          ["test", "line", "covered"],
          ...allPairs(
            s,
            bits(s).map((row) => row.map((bit) => words[bit])),
          ),
        ],
        ",",
      ),
  ],
  "a set a line, with colons": [NAMED, (s) => table(s.names.map((name, set) => [`${name}:`, ...members(s, set)]))],
  "object of sets": [
    NAMED,
    (s) => JSON.stringify(Object.fromEntries(s.names.map((name, set) => [name, members(s, set)]))),
  ],
  matrix: [NAMED, (s) => table([[s.among(["", "test", "site"]), ...s.labels], ...named(s, bits(s))], ",")],
  "matrix of counts": [NAMED, (s) => table([[s.among(["", "site"]), ...s.labels], ...named(s, s.cells)], ",")],
  "matrix with its names last": [
    NAMED,
    (s) => table([[...s.labels, "name"], ...bits(s).map((row, set) => [...row, s.names[set]])], ","),
  ],
  "matrix with remarks": [
    NAMED,
    (s) =>
      table(
        [
          ["test", "owner", ...s.labels, "notes"],
          ...bits(s).map((row, set) => [
            s.names[set],
            "ann",
            ...row,
            s.among(["", "slow", "see above"]) || (set ? "" : "new"),
          ]),
        ],
        ",",
      ),
  ],
  "matrix with no names": [{ sets: FROM_1, elements: ALL }, (s) => table([s.labels, ...bits(s)], ",")],
  "R's matrix": [
    NAMED,
    (s) =>
      table(
        [quoted(s.labels), ...s.among([bits(s), s.cells]).map((row, set) => [`"${s.names[set]}"`, ...row])],
        s.among([" ", "\t"]),
      ),
  ],
  "bare matrix": [NUMBERED, (s) => table(s.among([bits(s), exponents(bits(s))]), s.among([" ", ","]))],
  "matrix in JSON": [{ sets: FROM_0, elements: FROM_0 }, (s) => JSON.stringify(bits(s))],
  transactions: [NUMBERED, (s) => table(numberedSets(s))],
  hMETIS: [NUMBERED, (s) => table([[s.count, s.size], ...numberedSets(s)])],
  "hMETIS with weights": [
    { ...NUMBERED, isWeighted: true },
    (s) =>
      s.type === "hitting-set"
        ? table([[s.count, s.size, 10], ...numberedSets(s), ...s.costs.map((cost) => [cost])])
        : table([[s.count, s.size, 1], ...numberedSets(s).map((list, set) => [s.costs[set], ...list])]),
  ],
  KONECT: [
    NUMBERED,
    (s) =>
      `% bip unweighted\n${table(numberedSets(s).flatMap((list, set) => list.map((element) => [set + 1, element])))}`,
  ],
  "two-mode Pajek": [
    NAMED,
    (s) =>
      `*Vertices ${s.count + s.size} ${s.count}\n${table([...s.names, ...s.labels].map((a, i) => [i + 1, `"${a}"`]))}*Matrix\n${table(s.cells)}`,
  ],
  CATS: [
    /CATS/,
    (s) =>
      `goods ${s.size}\nbids ${s.count}\ndummy 0\n\n${table(
        numberedSets(s).map((list, set) => [set, 5, ...list, "#"]),
        "\t",
      )}`,
  ],
  CNF: [
    /CNF/,
    (s) =>
      s.among([
        `p cnf ${s.size} ${s.count}\n${table(numberedSets(s).map((list) => [...list, 0]))}`,
        table(numberedSets(s).map((list) => ["h", ...list, 0])),
      ]),
  ],
};

export function meantSets(s, kept) {
  const names = kept.sets === ALL ? s.names : run(s.count, kept.sets);
  const elements = kept.elements === ALL ? s.labels : run(s.size, kept.elements);
  const sets = new Map(names.map((name, set) => [name, members(s, set, elements)]));
  const weights = kept.isWeighted && { weights: new Map(s.costs.map((cost, i) => [i + 1, cost])) };
  return { type: s.type, sets, elements, ...weights };
}

/** An upper triangle with a full diagonal. */
export function randomQubo(seed) {
  const { random, below, among } = dice(seed);
  const size = 2 + below(7);
  const cells = run(size).map((i) =>
    run(size).map((j) => (j === i || (j > i && random() < 0.5) ? among([-2, 2]) * (1 + below(5)) : 0)),
  );
  return { type: "qubo", size, cells, among };
}

const triples = ({ cells }, first, scale = () => 1) =>
  cells.flatMap((row, i) => row.flatMap((cell, j) => (cell ? [[i + first, j + first, cell * scale(i, j)]] : [])));
const counted = (q, scale) => table([[q.size, triples(q, 1).length], ...triples(q, 1, scale)]);

export const QUBO_FORMS = {
  qbsolv: [
    FROM_0,
    (q) => `c a test\np qubo 0 ${q.size} ${q.size} ${triples(q, 0).length - q.size}\n${table(triples(q, 0))}`,
  ],
  triples: [FROM_0, (q) => q.among(["", "# vartype=BINARY\n"]) + table(triples(q, 0))],
  "triples with headings": [FROM_1, (q) => table([["i", "j", "value"], ...triples(q, 1)], ",")],
  "triples under their counts": [FROM_1, (q) => counted(q)],
  "Biq Mac": [FROM_1, (q) => counted(q, (i, j) => (i === j ? 1 : 0.5))],
  "OR-Library": [FROM_1, (q) => `1\n${counted(q, (i, j) => (i === j ? -1 : -0.5))}`],
  "bare matrix": [FROM_1, (q) => table(q.among([q.cells, exponents(q.cells)]), q.among([" ", ","]))],
};

export function meantQubo(q, first) {
  return { type: "qubo", quadratic: triples(q, first) };
}
