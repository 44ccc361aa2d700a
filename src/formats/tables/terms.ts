// A QUBO from a table: two variables and a weight on each row, or the whole matrix Q of the objective xᵀQx.

import type { QuboProblem } from "../../problems/forms.ts";
import { counted, warnIgnored } from "./account.ts";
import { bare, isNumber, isRun } from "./cells.ts";
import { framed, gridOf, numbered } from "./grid.ts";
import { splitHeader, tidied } from "./header.ts";
import { spellingFor } from "./spelling.ts";
import { BLANKS, type Row, type Table, widthOf } from "./table.ts";
import { readWeightCells } from "./weights.ts";

type Term = readonly [a: string, b: string, weight: string, row: Row];

function fromMatrix(table: Table): Term[] {
  const [header, ...rows] = table.rows;
  const names = header.cells.slice(1, widthOf(header));
  const odd = rows.find((row, i) => row.cells[0] !== names[i] || widthOf(row) > names.length + 1);
  if (odd || rows.length !== names.length)
    throw table.fault("a QUBO's matrix is square, with its rows in the order of its columns", odd ?? header);
  return rows.flatMap((row) => names.map((name, i): Term => [row.cells[0], name, row.cells[i + 1] || "0", row]));
}

function fromTriples(table: Table): Term[] {
  const all = table.allColumns();
  table.checkWidths();
  const named = table.weightColumn();
  const pair = table.toldPair();
  const weighing = named >= 0 ? named : all.findLast((column) => !pair?.includes(column));
  const [a, b] = pair ?? all.filter((column) => column !== weighing);
  if (weighing === undefined || (all.length !== 3 && !(pair && named >= 0)))
    throw table.fault("a QUBO's row has two variables and a weight");
  const asides = all.filter((column) => ![a, b, weighing].includes(column));
  warnIgnored(table, asides);
  return table.rows.map((row) => {
    if (!row.cells[a] || !row.cells[b]) throw table.fault("this row lacks one of its two variables", row);
    return [bare(row.cells[a]), bare(row.cells[b]), row.cells[weighing] ?? "", row];
  });
}

const isTriple = ({ cells }: Row): boolean =>
  cells.length === 3 && cells.slice(0, 2).every((cell) => /^\d+$/.test(cell));

/** The terms of a frame that pandas wrote with no names and no index, under 0, 1, 2 and so on. */
function fromUnnamedFrame(table: Table): Term[] | undefined {
  const { options, delimiter } = table;
  const [top, ...rows] = (delimiter !== BLANKS && options.header !== false && gridOf(table.rows)) || [];
  if (rows.length === 0 || top.cells[0] !== "0" || !isRun(top.cells)) return undefined;
  const isSquare = rows.length === top.cells.length;
  const isToldMatrix = options.layout?.startsWith("matrix");
  if (isSquare && (isToldMatrix ?? !rows.every(isTriple))) return fromMatrix(framed(table, rows, top, top.cells));
  if (options.header || isToldMatrix || !rows.every(isTriple)) return undefined;
  const ways = [isSquare && "a matrix's headings (--layout matrix)", "the terms' headings (--header)"];
  throw table.doubt('the row "0, 1, 2"', [...ways, "a term (--no-header)"], top);
}

function termsOf(table: Table): Term[] {
  const { options } = table;
  if (table.rows.length === 0) throw table.fault("the file is empty", 1);
  const grid = options.header ? undefined : gridOf(table.rows);
  const isSquare = grid !== undefined && grid.length === grid[0].cells.length;
  const mayBeTriples = grid?.every(isTriple);
  const isTold = options.layout?.startsWith("matrix") ?? (options.columns && false);
  if (isSquare && mayBeTriples && isTold === undefined)
    throw table.doubt("the table", ["a matrix (--layout matrix)", "a term a row (--columns 1,2)"], grid[0]);
  if (isSquare && isTold !== false) return fromMatrix(numbered(table, grid));
  const body = tidied(table, true);
  const [top, ...rows] = body.rows;
  const isNamedSquare =
    rows.length > 0 &&
    rows.every(
      ({ cells }, i) => cells[0] === top.cells[i + 1] && cells.slice(1).every((cell) => cell === "" || isNumber(cell)),
    );
  return (isTold ?? (isNamedSquare && widthOf(top) === rows.length + 1 && !isNumber(top.cells[0])))
    ? fromMatrix(body)
    : fromTriples(splitHeader(body));
}

export function readTermsTable(table: Table): QuboProblem {
  const terms = fromUnnamedFrame(table) ?? termsOf(table);
  const weights = readWeightCells(
    table,
    terms.map(([a, b, text, row], i) => ({ label: `${a} × ${b} (term ${i + 1})`, text, row })),
  );
  const variables = new Set(terms.flatMap(([a, b]) => [a, b]));
  const spell = spellingFor(variables, table);
  const quadratic = Array.from(weights.values(), (weight, i) => [spell(terms[i][0]), spell(terms[i][1]), weight]);
  const used = quadratic.filter((term) => term[2] !== 0);
  table.options.onTable?.(`${counted(variables.size, "variable")} and ${counted(used.length, "term")}`);
  return {
    type: "qubo",
    variables: Array.from(variables, spell),
    quadratic: used,
  };
}
