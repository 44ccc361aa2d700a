// The short form of npm run bench:soak.

import { expect, test } from "vitest";
import { checkEnds, checkFlat } from "../../bench/soak/checks.ts";
import { soak } from "../../bench/soak/run.ts";

test("every job ends once with its own answer while workers, Redis and clients fail, and nothing stays", async () => {
  const plan = { seed: "short", phases: 2, jobsInPhase: 1000, faultsInPhase: 1, stallMs: 1000, keepSeconds: [8, 10] };
  const { counts, complaints } = await soak(plan);
  expect(complaints).toEqual([]);
  expect(counts).toMatchObject({ "workers killed": 2, "restarts of Redis": 2, "stalls of a client": 4 });
  for (const kind of ["endless jobs stopped at work", "followed jobs answered", "resubmitted jobs answered"])
    expect(counts[kind]).toBeGreaterThan(0);
});

test("the soak complains of a job that ends twice or never, and of memory that grows", () => {
  const verdicts = ["once", "twice", "never"].map((id) => ({ id, ending: "answered" }));
  const seen = new Map(Object.entries({ once: ["completed"], twice: ["completed", "completed"] }));
  expect(checkEnds(["once", "twice", "never"], verdicts, seen)).toEqual(
    ["job twice", "job never", "2 ended in Redis"].map((text) => expect.stringContaining(text)),
  );
  expect(checkFlat({ Redis: 1e6, heap: 1e6 }, { Redis: 3e6, heap: 1e6 })).toEqual(["Redis grew by 2000000 bytes"]);
});
