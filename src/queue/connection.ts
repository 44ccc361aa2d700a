import type { ConnectionOptions, Queue } from "bullmq";
import { CoverpackError, show } from "../support/errors.ts";

export interface QueueOptions {
  /** A `redis://` or `rediss://` URL, BullMQ's connection options, or an ioredis client. Default: port 6379 on loopback. */
  readonly redis?: string | object | undefined;
  /** Default "coverpack". */
  readonly name?: string | undefined;
  /** Told when the connection fails. It is tried again without end. */
  readonly onError?: ((error: Error) => void) | undefined;
}

export const QUEUE_OPTIONS = ["redis", "name", "onError"];
export const CANCEL_EVENT = "cancel";

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly name: string;
  /** A stream apart, so that workers need not read every job's events. */
  readonly controlName: string;
  readonly connection: ConnectionOptions;
}

export async function connectionFor({
  redis = "redis://127.0.0.1:6379",
  name = "coverpack",
}: QueueOptions): Promise<Connection> {
  if (typeof name !== "string" || !/^[^:]+$/.test(name))
    throw new CoverpackError("invalid-option", `a queue's name is text with no colon, not ${show(name)}`);
  // The URL is not shown, as it may hold a password.
  if (typeof redis === "string" ? !/^rediss?:\/\/[^/]/.test(redis) : typeof redis !== "object" || !redis)
    throw new CoverpackError("invalid-option", "redis must be a URL that starts with redis:// or rediss://");
  const [bullmq] = await Promise.all([import("bullmq"), import("ioredis")]).catch((cause: unknown) => {
    throw new CoverpackError("queue-unavailable", "the queue needs two more packages: npm install bullmq ioredis", {
      cause,
    });
  });
  const connection = typeof redis === "string" ? { url: redis, maxRetriesPerRequest: null } : redis;
  // A client of the caller's own has its own way of connecting.
  if ("connect" in connection) checkClient(connection as Client);
  else await checkReach(new bullmq.Queue(name, { connection: { ...connection, retryStrategy: () => null } }));
  return { bullmq, name, controlName: `${name}-control`, connection };
}

interface Client {
  readonly options?: { readonly maxRetriesPerRequest?: unknown; readonly redisOptions?: Client["options"] };
}

/** BullMQ would find this out only after it had opened connections. */
function checkClient({ options }: Client): void {
  if ((options?.redisOptions ?? options)?.maxRetriesPerRequest)
    throw new CoverpackError("invalid-option", "an ioredis client needs the option maxRetriesPerRequest: null");
}

/** A Redis that cannot be reached at the start is an error. One that is lost later is waited for. */
async function checkReach(probe: Queue): Promise<void> {
  let firstError: unknown;
  probe.on("error", (error) => (firstError ??= error));
  try {
    await probe.waitUntilReady();
  } catch (error) {
    const cause = firstError ?? error;
    throw new CoverpackError("queue-unavailable", `Redis cannot be reached: ${(cause as Error).message}`, { cause });
  } finally {
    await probe.close().catch(() => undefined);
  }
}

interface Part {
  on(event: "error", listener: (error: Error) => void): unknown;
  waitUntilReady(): Promise<unknown>;
}

export async function connect(parts: readonly Part[], onError: QueueOptions["onError"]): Promise<void> {
  for (const part of parts) part.on("error", (error) => onError?.(error));
  await Promise.all(parts.map((part) => part.waitUntilReady()));
}
