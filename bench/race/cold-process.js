// One solve in a new process, timed from before the import. The argument is a file with the problem and the options.

import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";

const { problem, options } = deserialize(readFileSync(process.argv[2]));
const start = performance.now();
const { solveSync } = await import(new URL("../../dist/index.js", import.meta.url).href);
const { objective } = solveSync(problem, options);
console.log(JSON.stringify({ objective, ms: performance.now() - start }));
