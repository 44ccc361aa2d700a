// How a file was read: its counts and its first rows, so that a misreading shows at once.

import type { GraphProblem, Label, ProblemInput } from "coverpack";
import { edgeCount, elementsOf, firstEdges, hasWeights, setsOf, verticesOf, weightOf } from "../contents.ts";
import { fillTable } from "../page.ts";
import { counted, formatNumber, someOf } from "../words.ts";

const ROWS = 4;

type Preview = readonly [counts: string, headings: string[], rows: string[][]];

function withWeight(problem: ProblemInput, label: Label): string {
  return hasWeights(problem) ? `${label} (weight ${formatNumber(weightOf(problem, label))})` : String(label);
}

function ofGraph(graph: GraphProblem): Preview {
  const vertices = typeof graph.vertices === "number" ? graph.vertices : verticesOf(graph).length;
  const edges = counted(edgeCount(graph), graph.directed ? "directed edge" : "edge");
  return [
    `${counted(vertices, "vertex", "vertices")} and ${edges}`,
    ["an edge from", "to"],
    firstEdges(graph, ROWS).map((ends) => ends.map((end) => withWeight(graph, end))),
  ];
}

function ofSets(problem: Extract<ProblemInput, { sets: unknown }>): Preview {
  const { type, elements } = problem;
  const sets = setsOf(problem);
  const elementCount = typeof elements === "number" ? elements : [...(elements ?? elementsOf(sets))].length;
  const weighed = (label: Label): string => withWeight(problem, label);
  const [setName, elementName] = type === "hitting-set" ? [String, weighed] : [weighed, String];
  return [
    `${counted(sets.size, "set")} over ${counted(elementCount, "element")}`,
    ["set", "its elements"],
    [...sets]
      .slice(0, ROWS)
      .map(([set, members]) => [setName(set), someOf(members.map((member) => elementName(member)))]),
  ];
}

function previewOf(problem: ProblemInput): Preview {
  if ("edges" in problem) return ofGraph(problem);
  if ("sets" in problem) return ofSets(problem);
  if (problem.type === "pseudo-boolean")
    return [`a sum to ${problem.sense} under ${counted(problem.constraints.length, "constraint")}`, [], []];
  if (problem.type !== "qubo") return [`a ${problem.type} problem`, [], []];
  const { quadratic = [] } = problem;
  return [`a QUBO with ${counted(("ends" in quadratic ? quadratic.weights : quadratic).length, "term")}`, [], []];
}

export function showPreview(problem: ProblemInput): void {
  const [counts, headings, rows] = previewOf(problem);
  const weights = problem.type === "qubo" ? "" : `, with ${hasWeights(problem) ? "" : "no "}weights`;
  fillTable("preview", `Read as ${counts}${weights}.${rows.length > 0 ? " It begins:" : ""}`, headings, rows);
}
