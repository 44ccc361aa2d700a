import type { AnyType } from "../problems/table.ts";
import { tagOf } from "../support/guards.ts";

export type FileContents = string | Uint8Array | ArrayBuffer;

export const LAYOUTS = ["edges", "pairs", "rows", "lists", "matrix", "matrix-columns"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A column's heading, or its number from 1. */
export type Column = string | number;

/** The options of `parse` as the readers see them, who do not know each other's names. */
export interface ReadOptions<T extends AnyType = AnyType> {
  /** The problem to pose. Only a JSON file can name its own. */
  readonly type?: T | undefined;
  readonly format?: string | undefined;
  /** The file's name, for error messages. Its extension is evidence of the format. */
  readonly file?: string | undefined;
  /** Ignore the file's weights. */
  readonly unweighted?: boolean | undefined;
  /** Take the complement of the file's graph. */
  readonly complement?: boolean | undefined;
  /** False drops self-loops. True confirms that a matrix's full diagonal means them. */
  readonly loops?: boolean | undefined;
  /** For a dominating set, whether an edge is an arc from its first end to its second. Default: what the file says. */
  readonly directed?: boolean | undefined;
  /** The sense of a model whose file does not give one. */
  readonly sense?: "minimize" | "maximize" | undefined;
  /** A second file, of labels and their weights. They replace any in the first. */
  readonly weights?: FileContents | undefined;
  /** Its name, for error messages. */
  readonly weightsFile?: string | undefined;
  /** What a label weighs to which no file gives a weight, or `"error"` to refuse it. Default 1. */
  readonly defaultWeight?: number | "error" | undefined;
  /** A name that `TextDecoder` knows, such as "windows-1251". */
  readonly encoding?: string | undefined;
  /** How a table holds its graph or its sets. */
  readonly layout?: Layout | undefined;
  /** Whether a table's first row names its columns, or an edge list's counts its vertices and edges. */
  readonly header?: boolean | undefined;
  /** The character between a table's cells. A space stands for any run of blanks. */
  readonly delimiter?: string | undefined;
  /** The decimal mark of a table's weights. */
  readonly decimal?: "." | "," | undefined;
  /** The two columns that hold an edge's ends, or a set and its element. */
  readonly columns?: readonly [Column, Column] | undefined;
  /** The column of weights; in a file of nodes, their attribute. */
  readonly weightColumn?: Column | undefined;
  /** The column that says whether a row's pair counts: 0, false, no or nothing says that it does not. */
  readonly indicator?: Column | undefined;
  /** Columns that are no part of the problem. */
  readonly ignoreColumns?: readonly Column[] | undefined;
  /** Told of each part of the file that is passed over, and of each convention that is assumed. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Told how a table was read. Not an option of `parse`. */
  readonly onTable?: ((account: string) => void) | undefined;
  /** The reading is to be offered, so no flag excuses the loss of numbers that may be weights. Not an option of `parse`. */
  readonly isTrial?: boolean | undefined;
}

export function isFileContents(value: unknown): value is FileContents {
  return typeof value === "string" || ArrayBuffer.isView(value) || tagOf(value) === "[object ArrayBuffer]";
}
