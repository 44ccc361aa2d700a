// What an editor makes of the docs' examples, and of a call. It reads the source's types, so it needs no build of dist/.

import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { PAGES, scriptsOf } from "../support/docs.ts";

const CALL = `import { solve } from "coverpack";
import { createPool } from "coverpack/pool";
await solve({ type: "set-cover", sets: { a: [1] }, weights: {}, demands: 2 }, { timeLimitMs: 1, seed: 1 });
await solve({ type: "set-cover", matrix: [], elements: 0, constraints: [] });
await solve({ type: "dominating-set", graph: {}, directed: true });
await solve({ type: "max-coverage", sets: [], budget: 1, values: 1 });
await solve({ type: "qubo", linear: [], quadratic: [] }, { method: "annealing" });
await createPool().solve({ type: "clique", edges: [], weights: {} }, { workLimit: 1 });
await solve({ type: "pseudo-boolean", sense: "maximize", weights: {}, constraints: [] });
await solve({ type: "clique", edges: [], vertices: 0, weights: {}, constraints: [{ atMost: 1 }] });`;

const OLD_NAMES =
  `AdjacencyProblem GraphObjectProblem GraphProblem IncidenceProblem LinearProblem Problem ProblemOf ProblemType
PseudoBooleanProblem QuboProblem Result ResultOf SetsProblem`.split(/\s/);

const NAMES = `import { type ProblemInput, type Solved, solveSync, ${OLD_NAMES.map((name) => `type ${name}`).join()} } from "coverpack";
export const any = (problem: ProblemInput): Solved => solveSync(problem);
export const budgetOf = (problem: ProblemInput<"max-coverage">): number => problem.budget;
export const totalOf = (result: Solved): number => (result.status === "optimal" ? result.objective : 0);
// @ts-expect-error it is another type
export const other: ProblemInput<"clique"> = { type: "vertex-cover", edges: [] };`;

const pathOf = (name) => join(ROOT, `${name.replaceAll("/", "-")}.ts`);
const files = new Map(
  PAGES.flatMap((page) => scriptsOf(page).map((script, i) => [pathOf(`${page}-${i + 1}`), script])),
);
files.set(pathOf("call"), CALL);
files.set(pathOf("names"), NAMES);

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const paths = { coverpack: ["./src/index.ts"], "coverpack/*": ["./src/*/index.ts"] };
const { options } = ts.parseJsonConfigFileContent(
  { compilerOptions: { ...config.compilerOptions, paths }, files: [] },
  ts.sys,
  ROOT,
);
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getScriptFileNames: () => [...files.keys()],
  getScriptVersion: () => "1",
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(files.get(path) ?? ts.sys.readFile(path) ?? ""),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test("every example in the docs compiles as strict TypeScript", () => {
  expect(files.size).toBeGreaterThan(20);
  const faults = [...files.keys()].flatMap((path) =>
    [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(
      ({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 200)}`,
    ),
  );
  expect(faults).toEqual([]);
});

function deprecatedIn(path) {
  const found = service.getSuggestionDiagnostics(path).filter(({ reportsDeprecated }) => reportsDeprecated);
  return found.map(({ start, length }) =>
    files
      .get(path)
      .slice(start, start + length)
      .replace("type ", ""),
  );
}

test("the older names of problems and results are deprecated, and only the page on upgrading uses them", () => {
  expect(deprecatedIn(pathOf("names"))).toEqual(OLD_NAMES);
  const others = [...files.keys()].filter((path) => path !== pathOf("names") && !path.includes("upgrading"));
  expect(others.flatMap(deprecatedIn)).toEqual([]);
});

// TypeScript shows none for a field that several members of a union declare, as each form of a problem does `type`.
test("hovering over each field and option of a call shows its doc", () => {
  const undocumented = [...CALL.matchAll(/\b(?!type)(\w{2,}):/g)].filter(
    ({ index }) => !service.getQuickInfoAtPosition(pathOf("call"), index)?.documentation?.length,
  );
  expect(undocumented.map(([, name]) => name)).toEqual([]);
});
