// A pool's worker that ends, as if it had crashed, when a batch has a job with this seed.

import answerBatch from "../../dist/pool-worker.js";

export default (tasks) => (tasks.some(({ options }) => options?.seed === "die") ? process.exit(9) : answerBatch(tasks));
