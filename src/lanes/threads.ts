// Workers for lanes: started on demand, and kept for a while.

import { WORKER_SOURCE } from "../../build/worker.ts";
import { nodeModule } from "../support/node-modules.ts";
import type { Reply, Request } from "./messages.ts";

const IDLE_MS = 5000;
/** Over all solves, unless one asks for more. */
const MOST_BUSY = 32;

interface Port {
  postMessage(request: Request): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

let scriptUrl: string | undefined;
let busyCount = 0;
let areForbidden = false;
const idle: Thread[] = [];

function spawn(onReply: (reply: Reply) => void, onFailure: (reason: string) => void): Port {
  const threads = nodeModule("worker_threads");
  if (threads) {
    return new threads.Worker(WORKER_SOURCE, { eval: true, execArgv: [] })
      .on("message", onReply)
      .on("error", (error) => onFailure(error.message));
  }
  scriptUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  const worker = new Worker(scriptUrl);
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
  worker.onerror = worker.onmessageerror = (event: Event): void => {
    event.preventDefault();
    onFailure((event as ErrorEvent).message ?? "it could not start");
  };
  return worker;
}

export class Thread {
  /** The latest reply. */
  reply: Reply = {};
  /** Why the worker is gone, if it is. */
  failure: string | undefined;
  /** Replies still to come. */
  owed = 1;
  private hasAnswered = false;
  private readonly port: Port;
  private wake: (() => void) | undefined;
  private next: Promise<void> | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  private constructor() {
    const settle = (): void => {
      this.wake?.();
      this.next = undefined;
    };
    this.port = spawn(
      (reply) => {
        this.hasAnswered = true;
        this.owed--;
        this.reply = reply;
        settle();
      },
      (reason) => {
        // One that never answered will not start next time either.
        areForbidden ||= !this.hasAnswered;
        this.failure = reason;
        settle();
      },
    );
  }

  /** One of `wanted`. Undefined where workers are missing or forbidden, or too many are at work. */
  static acquire(wanted: number): Thread | undefined {
    if (areForbidden || busyCount >= Math.max(wanted, MOST_BUSY)) return undefined;
    try {
      const thread = idle.pop() ?? new Thread();
      clearTimeout(thread.idleTimer);
      thread.port.ref?.();
      busyCount++;
      return thread;
    } catch {
      areForbidden = true;
      return undefined;
    }
  }

  /** Settles with the next reply or failure. */
  get change(): Promise<void> {
    return (this.next ??= new Promise((resolve) => (this.wake = resolve)));
  }

  post(request: Request): void {
    this.port.postMessage(request);
    this.owed++;
  }

  release(): void {
    busyCount--;
    if (this.failure !== undefined || this.reply.error || this.owed > 0) {
      this.port.terminate();
      return;
    }
    this.post({ kind: "release" });
    this.port.unref?.();
    idle.push(this);
    this.idleTimer = setTimeout(() => idle.splice(idle.indexOf(this), 1)[0].port.terminate(), IDLE_MS);
    (this.idleTimer as { unref?(): void }).unref?.();
  }
}
