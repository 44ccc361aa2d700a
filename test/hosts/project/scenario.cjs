// What every host is asked. It is given the entries, as each host imports them in its own way, and returns plain data.

const HARD = {
  type: "vertex-cover",
  edges: Array.from({ length: 4000 }, (_, i) => [(i * i) % 997, (i * 7 + 1) % 991]),
};
const SEEDED = { seed: "hosts", workLimit: 3e7 };
const ENDLESS = { workLimit: 1e15 };

const answerOf = ({ status, selected, objective, stoppedBy, work }) => ({
  status,
  selected,
  objective,
  stoppedBy,
  work,
});

async function collect(items, view) {
  const all = [];
  for await (const item of items) all.push(view(item));
  return all;
}

/** The abort comes from a timer, so the solve must leave the event loop free. */
async function aborted(solve, later) {
  const stop = new AbortController();
  later(() => stop.abort(), 50);
  return (await solve(HARD, { ...ENDLESS, signal: stop.signal })).stoppedBy;
}

async function coreAnswers({ solve, solveSync, parse, enumerate, verify, CoverpackError }, later) {
  const result = await solve(HARD, SEEDED);
  const path = parse("zoë 東京\n東京 🙂\n🙂 d", { type: "independent-set" });
  const bytes = Uint8Array.from("from,to\n\xc3\xa9,b\n\xc3\xa9,c\n", (character) => character.charCodeAt(0));
  return {
    solve: answerOf(result),
    solveSync: answerOf(solveSync(HARD, SEEDED)),
    threads: answerOf(await solve(HARD, { ...SEEDED, threads: 2 })),
    abort: await aborted(solve, later),
    timeLimit: [(await solve(HARD, { timeLimitMs: 50 })).stoppedBy, solveSync(HARD, { timeLimitMs: 50 }).stoppedBy],
    verify: verify(HARD, result).feasible,
    enumerate: await collect(enumerate(path, { within: 0 }), ({ selected }) => selected),
    table: solveSync(parse(bytes.buffer, { type: "vertex-cover", format: "csv" })).selected,
    error: await solve({ type: "clique" }).catch((error) => error instanceof CoverpackError && error.code),
  };
}

async function poolAnswers({ createPool }, later) {
  const pool = createPool({ workers: 2 });
  const objectives = [];
  const result = await pool.solve(HARD, { ...SEEDED, onProgress: ({ objective }) => objectives.push(objective) });
  const jobs = [
    { type: "vertex-cover", edges: Int32Array.of(0, 1, 1, 2) },
    { type: "clique" },
    { type: "clique", edges: [[() => 1, 2]] },
    { type: "set-cover", sets: new Map([["all", new Set([1, 2])]]) },
  ];
  const stop = new AbortController();
  const onProgress = ({ work }) => work > 1e7 && stop.abort();
  const answers = {
    solve: answerOf(result),
    progress: objectives.at(-1),
    many: await collect(pool.solveMany(jobs), ({ result, error }) => result?.selected ?? error.code),
    abort: await aborted((problem, options) => pool.solve(problem, options), later),
    abortAtWork: (await pool.solve(HARD, { ...ENDLESS, signal: stop.signal, onProgress })).stoppedBy,
    timeLimit: (await pool.solve(HARD, { timeLimitMs: 50 })).stoppedBy,
  };
  await pool.close();
  return answers;
}

/** `later` is a `setTimeout` that is not faked. */
async function answers({ core, pool, generate, network }, later = setTimeout) {
  const units = network.createNetwork({ thresholds: [1, -1, -1], connections: [[0, 1, 3]] });
  return {
    core: await coreAnswers(core, later),
    pool: await poolAnswers(pool, later),
    generate: generate.generate("model-rb", { variables: 6, seed: "hosts" }).planted,
    network: [...units.descend([0, 0, 0])],
  };
}

module.exports = { answers, answerOf, ENDLESS, HARD, SEEDED };
