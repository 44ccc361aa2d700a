import type { ConnectionOptions } from "bullmq";
import { CoverpackError, invalidOption, show } from "../support/errors.ts";
import { FUNCTION, type Rules } from "../support/rules.ts";
import { Ledger } from "./ledger.ts";
import { explainRefusal, Link } from "./link.ts";
import { checkAddress, openServer } from "./server.ts";

export interface QueueOptions {
  /** A `redis://` or `rediss://` URL, BullMQ's connection options, or an ioredis client. Default: port 6379 on loopback. */
  readonly redis?: string | object | undefined;
  /** Default "coverpack". */
  readonly name?: string | undefined;
  /** Told when the connection fails. It is tried again without end. */
  readonly onError?: ((error: Error) => void) | undefined;
}

export const QUEUE_RULES: Rules = { redis: undefined, name: undefined, onError: FUNCTION };

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly name: string;
  /** A stream apart for cancels, so that workers need not read every job's events. */
  readonly controlName: string;
  /** What each of BullMQ's objects is made with. */
  readonly base: { readonly connection: ConnectionOptions; readonly prefix: string };
  readonly link: Link;
  readonly ledger: Ledger;
}

const INSTALL = "npm install bullmq ioredis";

export async function connectionFor(options: QueueOptions): Promise<Connection> {
  const { redis = "redis://127.0.0.1:6379", name: given = "coverpack", onError } = options;
  if (typeof given !== "string" || !/^[^:]+$/.test(given))
    throw invalidOption(`a queue's name is text with no colon, not ${show(given)}`);
  checkAddress(redis);
  const [bullmq, ioredis] = await Promise.all([import("bullmq"), import("ioredis")]).catch((cause: unknown) => {
    throw new CoverpackError("queue-unavailable", `the queue needs two more packages: ${INSTALL}`, { cause });
  });
  // Any version may be installed beside this package, as most projects never use the queue. Version 5 brought this key.
  if (!bullmq.QueueKeys || !("marker" in new bullmq.QueueKeys().getKeys(given)))
    throw new CoverpackError("queue-unavailable", "the queue needs BullMQ 5 or later");
  const { client, keyPrefix } = await openServer(ioredis.default, redis);
  // Braces keep all of a queue's keys on one node of a Cluster.
  const name = client.isCluster && !/\{.+\}/.test(keyPrefix + given) ? `{${given}}` : given;
  const [controlName, prefix] = [`${name}-control`, `${keyPrefix}bull`];
  const link = new Link(client, onError);
  const ledger = new Ledger(link, `${prefix}:${name}:`, `${prefix}:${controlName}:events`);
  return { bullmq, name, controlName, base: { connection: client, prefix }, link, ledger };
}

interface Part {
  on(event: "error", listener: (error: Error) => void): unknown;
  waitUntilReady(): Promise<unknown>;
  close(force?: boolean): Promise<unknown>;
}

/** Waits for BullMQ's objects, and then removes expired results for as long as the link lasts. */
export async function start({ link, ledger }: Connection, parts: readonly Part[]): Promise<void> {
  for (const part of parts) part.on("error", link.report);
  try {
    await Promise.all(parts.map((part) => part.waitUntilReady()));
  } catch (error) {
    await link.allow(Promise.allSettled(parts.map((part) => part.close(true))));
    await link.close();
    throw explainRefusal(error);
  }
  ledger.keepTidy();
}
