import { basename } from "node:path";
import { range } from "../../src/generate/draw.ts";
import { type Entry, listFolder } from "../support/instances.ts";

/** What the command line asked for. */
export interface Context {
  readonly share: number;
  /** The seeds of a sample of the paper's size, or of a share of it. */
  seeds(paperSize: number): number[];
  /** A public instance, if the folder has it. */
  entry(name: string): Entry | undefined;
}

export function contextFor(share: number, folder: string | undefined): Context {
  const entries = folder ? listFolder(folder) : [];
  return {
    share,
    seeds: (paperSize) => range(Math.max(2, Math.round(share * paperSize))).map((i) => i + 1),
    entry: (name) => entries.find((entry) => basename(entry.name).replace(/\.clq(\.b)?$/, "") === name),
  };
}
