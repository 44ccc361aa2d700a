import type { Command } from "commander";
import { complain } from "./display.ts";
import { EXIT_INTERRUPTED } from "./exit.ts";
import { toLimit, toNumber } from "./values.ts";

interface WorkerFlags {
  readonly redis?: string;
  readonly queue?: string;
  readonly workers?: number;
  readonly concurrency?: number;
  readonly lock?: number;
}

const HELP = `
It needs: npm install bullmq ioredis
SIGTERM or Ctrl-C lets the jobs at work finish. A second one, later, leaves them to another worker.`;

/** npm and the terminal may each pass on the same Ctrl-C. */
const ECHO_MS = 500;

async function run({ redis, queue, workers, concurrency, lock }: WorkerFlags): Promise<void> {
  const { createWorker } = await import("../queue/worker.ts");
  let lastComplaint = "";
  const onError = ({ message }: Error): void => {
    if (message !== lastComplaint) complain((lastComplaint = message));
  };
  const worker = await createWorker({
    redis,
    name: queue,
    workers,
    concurrency,
    lockMs: lock && Math.ceil(1000 * lock),
    onError,
  });
  let signalledAt: number | undefined;
  const drain = (): void => {
    if (signalledAt === undefined) {
      signalledAt = performance.now();
      complain("finishing the jobs at work");
      // BullMQ leaves timers running if Redis is lost while it closes.
      void worker.close().then(() => process.exit());
    } else if (performance.now() - signalledAt > ECHO_MS) {
      process.exit(EXIT_INTERRUPTED);
    }
  };
  process.on("SIGINT", drain).on("SIGTERM", drain);
  complain("waiting for jobs");
}

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .description("solve the jobs of a Redis queue")
    .option("--redis <url>", "a server, or any node of a Cluster (default: redis://127.0.0.1:6379)")
    .option("--queue <name>", "default: coverpack")
    .option("--workers <count>", "threads (default: one for each core)", toNumber)
    .option("--concurrency <count>", "jobs taken at once (default: one for each thread)", toNumber)
    .option("--lock <seconds>", "a dead worker's jobs go back within about twice this (default: 30)", toLimit)
    .addHelpText("after", HELP)
    .action(run);
}
