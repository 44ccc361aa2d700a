// From the option `redis` to a client of our own, on a server that is fit for a queue.

import type { Cluster, Redis, RedisOptions } from "ioredis";
import { CoverpackError, invalidOption } from "../support/errors.ts";
import { type Client, endsWithin } from "./link.ts";

type RedisClass = typeof Redis & { readonly Cluster: typeof Cluster };

export interface Server {
  readonly client: Client;
  /** ioredis cannot put it before the keys that BullMQ's scripts make, so it is taken out of the client. */
  readonly keyPrefix: string;
}

const FIRST_ANSWER_MS = 10_000;

/** The URL is never shown, as it may hold a password. */
export function checkAddress(redis: unknown): void {
  if (typeof redis === "string" ? !/^rediss?:\/\/[^/]/.test(redis) : typeof redis !== "object" || !redis)
    throw invalidOption("redis must be a URL that starts with redis:// or rediss://");
}

/** A Redis that cannot be reached at the start is an error, unless a client of the caller's own has a way to wait. */
export async function openServer(Redis: RedisClass, redis: string | object): Promise<Server> {
  const isOwn = typeof redis === "object" && "connect" in redis;
  const model = isOwn ? checkClient(redis as Client) : clientFor(Redis, redis);
  const keyPrefix = model.options.keyPrefix ?? settingsOf(model).keyPrefix ?? "";
  const settings = { ...settingsOf(model), keyPrefix: "", maxRetriesPerRequest: null };
  // ioredis 5 would try to select it, and leave the rejection unhandled.
  if (Number.isNaN(settings.db)) throw invalidOption("a database is named by its number");
  if (model.isCluster) {
    const client = (model as Cluster).duplicate([], { keyPrefix: "", redisOptions: settings });
    return { client, keyPrefix };
  }
  const probe = new Redis({ ...settings, lazyConnect: true, ...(!isOwn && { retryStrategy: () => null }) });
  const info = await inspect(probe, isOwn ? undefined : FIRST_ANSWER_MS);
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1] ?? "noeviction";
  if (policy !== "noeviction") {
    const message = `Redis has the eviction policy ${policy}, and may drop jobs when full; set maxmemory-policy to noeviction`;
    process.emitWarning(message, "CoverpackWarning");
  }
  if (!/^cluster_enabled:1/m.test(info)) return { client: new Redis(settings), keyPrefix };
  const { host, port, ...redisOptions } = settings;
  return { client: new Redis.Cluster([{ host, port }], { redisOptions }), keyPrefix };
}

function settingsOf(client: Client): RedisOptions {
  return client.isCluster ? ((client as Cluster).options.redisOptions ?? {}) : (client as Redis).options;
}

/** It is never connected: it only reads the address. */
function clientFor(Redis: RedisClass, redis: string | object): Redis {
  const { url, ...options } = (typeof redis === "string" ? { url: redis } : redis) as RedisOptions & { url?: string };
  try {
    const lazy = { ...options, lazyConnect: true };
    return url === undefined ? new Redis(lazy) : new Redis(url, lazy);
  } catch (error) {
    throw invalidOption(`redis is not a valid address (${(error as Error).name})`);
  }
}

function checkClient(client: Client): Client {
  if (typeof client.defineCommand !== "function") throw invalidOption("a client given as redis must be one of ioredis");
  if (settingsOf(client).maxRetriesPerRequest)
    throw invalidOption("an ioredis client needs the option maxRetriesPerRequest: null");
  return client;
}

/** The server's INFO. */
async function inspect(probe: Redis, patienceMs: number | undefined): Promise<string> {
  let firstError: unknown;
  probe.on("error", (error) => (firstError ??= error));
  const ask = async (): Promise<string> => {
    await probe.connect().catch(() => undefined);
    const info = await probe.info();
    await checkDatabase(probe);
    return info;
  };
  try {
    const info = ask();
    if (patienceMs && !(await endsWithin(patienceMs, info))) throw new Error(`no answer in ${patienceMs / 1000} s`);
    return await info;
  } catch (error) {
    if (error instanceof CoverpackError) throw error;
    const cause = firstError ?? error;
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new CoverpackError("queue-unavailable", `Redis cannot be reached: ${message || code}`, { cause });
  } finally {
    if (probe.status !== "end") probe.disconnect();
  }
}

/** Where a database does not exist, ioredis carries on in database 0. */
async function checkDatabase(probe: Redis): Promise<void> {
  const { db = 0 } = probe.options;
  if (db === 0) return;
  await probe.select(db).catch((cause: Error) => {
    throw new CoverpackError("invalid-option", `Redis has no database ${db} (${cause.message})`, { cause });
  });
}
