import type { GeneratedGraph } from "../../src/generate/index.ts";

/**
 * A clique by iterated Hopfield networks, as Grossi describes them: his model with a threshold for the sigmoid. Each
 * network runs until it is stable; the next has 1 more on the penalty of every pair that should not both be on.
 */
export function iteratedHopfield({ vertices: size, edges }: GeneratedGraph, alpha = 10): number[] {
  const penalties = Array.from({ length: size }, (_, v) => new Int32Array(size).fill(1).fill(0, v, v + 1));
  for (const [u, v] of edges) penalties[u][v] = penalties[v][u] = 0;
  const on = new Uint8Array(size);
  const pressures = new Int32Array(size);
  for (;;) {
    for (let moved = true; moved;) {
      moved = false;
      for (let v = 0; v < size; v++) {
        if (on[v] === Number(pressures[v] < alpha)) continue;
        on[v] ^= 1;
        moved = true;
        const [row, direction] = [penalties[v], on[v] ? 1 : -1];
        for (let u = 0; u < size; u++) pressures[u] += direction * row[u];
      }
    }
    const members: number[] = [];
    for (let v = 0; v < size; v++) if (on[v]) members.push(v);
    if (members.every((v) => pressures[v] === 0)) return members;
    for (const v of members) {
      for (const u of members) {
        if (penalties[v][u] === 0) continue;
        penalties[v][u]++;
        pressures[v]++;
      }
    }
  }
}
