// The race's tables.

import { geometricMean, median } from "../../src/support/statistics.ts";
import { isGeneral } from "../solvers/lineup.ts";
import { isBetter, showSeconds, showValue } from "../solvers/outcome.ts";
import { Table } from "../support/table.ts";
import type { Heat, Standing } from "./heat.ts";

/** The native solvers' clocks are no finer than this, so any shorter time counts as this. */
const SHORTEST_MS = 10;
/** Times within this factor of each other are a tie. */
const TIE = 1.5;

/** The peer with the best value, and of several the soonest. */
function leaderOf({ peers, sense }: Heat): Standing | undefined {
  const bySpeed = peers.toSorted((a, b) => (a.ms ?? Infinity) - (b.ms ?? Infinity) || 0);
  return bySpeed.find(({ value }) => !peers.some((other) => isBetter(other.value, value, sense)));
}

/** The leader's time to its value over coverpack's: 0 if coverpack never gets there, and absent if the leader has no time. */
function speedUp(heat: Heat, ownMs: number | null): number | undefined {
  const theirs = leaderOf(heat)?.ms ?? null;
  if (theirs === null) return undefined;
  return ownMs === null ? 0 : Math.max(SHORTEST_MS, theirs) / Math.max(SHORTEST_MS, ownMs);
}

const reachesBest = ({ own, best, sense }: Heat): boolean => !isBetter(best, own.value, sense);
const count = <T>(items: readonly T[], holds: (item: T) => boolean): number => items.filter(holds).length;
const inSeconds = (ms: number | null | undefined): string => showSeconds(typeof ms === "number" ? ms / 1000 : null);
const showRatio = (ratio: number | undefined): string =>
  ratio === undefined ? "-" : String(Number(ratio.toPrecision(2)));

function valueRecord(heats: readonly Heat[]): string {
  const theirs = (heat: Heat): number | null => leaderOf(heat)?.value ?? null;
  const wins = count(heats, (heat) => isBetter(heat.own.value, theirs(heat), heat.sense));
  const losses = count(heats, (heat) => isBetter(theirs(heat), heat.own.value, heat.sense));
  return [wins, heats.length - wins - losses, losses].join(" / ");
}

/** The median; the geometric mean, without those that are never reached; and wins, ties and losses. */
function speedCells(ratios: readonly number[]): string[] {
  if (ratios.length === 0) return ["-", "-", "-"];
  const [wins, losses] = [count(ratios, (ratio) => ratio >= TIE), count(ratios, (ratio) => ratio <= 1 / TIE)];
  const reached = ratios.filter((ratio) => ratio > 0);
  const sorted = ratios.toSorted((a, b) => a - b);
  const middle = Math.sqrt(sorted[(sorted.length - 1) >> 1] * median(ratios));
  return [
    showRatio(middle),
    showRatio(reached.length > 0 ? geometricMean(reached) : undefined),
    [wins, ratios.length - wins - losses, losses].join(" / "),
  ];
}

function printFamilies(heats: readonly Heat[]): void {
  const groups = [...new Set(heats.map(({ family }) => family))].map((family): [string, readonly Heat[]] => [
    family,
    heats.filter((heat) => heat.family === family),
  ]);
  const isOpen = (heat: Heat): boolean => heat.peers.every(({ solver }) => isGeneral({ name: solver }));
  groups.push(
    ["with a native solver", heats.filter((heat) => !isOpen(heat))],
    ["with none", heats.filter(isOpen)],
    ["all", heats],
  );
  const values = new Table({
    family: 22,
    instances: 0,
    "published or proved best": 0,
    "a peer's best": 0,
    "value against the peers": 0,
  });
  for (const [family, some] of groups) {
    const reached = [false, true].map((isPeers) => {
      const those = some.filter((heat) => heat.best !== null && heat.isPeers === isPeers);
      return those.length > 0 ? `${count(those, reachesBest)} of ${those.length}` : "";
    });
    values.row(family, some.length, ...reached, valueRecord(some));
  }
  console.log();
  const times = new Table({
    family: 22,
    "warm median": 0,
    "warm mean": 0,
    "warm record": 14,
    "cold median": 0,
    "cold mean": 0,
    "cold record": 14,
  });
  for (const [family, some] of groups) {
    const warm = some.flatMap((heat) => speedUp(heat, heat.own.ms) ?? []);
    times.row(family, ...speedCells(warm), ...speedCells(some.flatMap((heat) => speedUp(heat, heat.coldMs) ?? [])));
  }
}

export function instanceTable(): (heat: Heat) => void {
  const table = new Table({
    instance: 16,
    reference: 13,
    coverpack: 13,
    "best peer": 22,
    "its s": 6,
    "warm s": 0,
    "cold s": 0,
    "proof s": 0,
    "peer's proof s": 0,
  });
  return (heat) => {
    const { name, best, isPeers, own, peers, coldMs } = heat;
    const leader = leaderOf(heat);
    const proofs = peers.flatMap(({ proofMs }) => proofMs ?? []);
    table.row(
      name,
      best === null ? "-" : showValue(best) + (isPeers ? " †" : ""),
      reachesBest(heat) ? showValue(own.value) : `**${showValue(own.value)}**`,
      leader && leader.value !== null ? `${showValue(leader.value)} (${leader.solver})` : "none",
      ...[leader?.ms, own.ms, coldMs, own.proofMs, proofs.length > 0 ? Math.min(...proofs) : null].map(inSeconds),
    );
  };
}

export function printSummary(heats: readonly Heat[]): void {
  console.log("\nA record is wins / ties / losses.\n");
  printFamilies(heats);
}
