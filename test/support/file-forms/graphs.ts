import { range } from "../lists.ts";
import {
  ALL,
  bits,
  dice,
  exponents,
  FROM_0,
  FROM_1,
  JOINED,
  labelsOf,
  quoted,
  STYLES,
  table,
  WORDS,
} from "./common.ts";

/** A simple graph. `cells` has each edge's weight, which plays no part, or 0 where there is no edge. */
export function randomGraph(seed) {
  const { random, below, among } = dice(seed);
  const [size, density] = [3 + below(10), among([0.15, 0.3, 0.6, 0.9])];
  const cells = range(size).map(() => Array(size).fill(0));
  const pairs = range(size).flatMap((u) => range(size).flatMap((v) => (u < v && random() < density ? [[u, v]] : [])));
  if (pairs.length === 0) pairs.push([0, size - 1]);
  for (const [u, v] of pairs) cells[u][v] = cells[v][u] = 1 + below(9);
  const type = among(["independent-set", "vertex-cover", "clique", "dominating-set"]);
  return { type, size, pairs, cells, labels: labelsOf(size, among(STYLES), WORDS), among };
}

const neighbours = ({ cells, labels }, u, isKept = () => true) => labels.filter((_, v) => cells[u][v] && isKept(v));
const ends = ({ pairs, labels }) => pairs.map((pair) => pair.map((v) => labels[v]));
const weighted = (g) => g.pairs.map(([u, v]) => [g.labels[u], g.labels[v], g.cells[u][v]]);
const fromOne = (g) => g.pairs.map(([u, v]) => [u + 1, v + 1]);
const melted = (g, cells) => g.labels.flatMap((a, u) => g.labels.map((b, v) => [a, b, cells[u][v]]));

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
    (g) => table([[g.size, g.pairs.length], ...g.cells.map((row) => range(g.size, 1).filter((v) => row[v - 1]))]),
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
  const labels = typeof kept === "number" ? range(g.size, kept) : g.labels;
  return { type: g.type, edges: ends({ ...g, labels }), ...(kept !== JOINED && { vertices: labels }) };
}
