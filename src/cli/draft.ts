// A file's new content, kept beside it until it is whole.

import { randomUUID } from "node:crypto";
import { closeSync, fchmodSync, fchownSync, fsync, openSync, renameSync, rmSync, type Stats, writeFile } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import type { Chunks } from "../formats/write/index.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const SAME_OWNER = -1;

const unfinished = new Set<Draft>();

function onSignal(signal: NodeJS.Signals): void {
  // A command that takes the signal itself, as `solve` takes Ctrl-C, goes on to finish the file.
  if (process.listenerCount(signal) > 1) return;
  for (const draft of unfinished) draft.discard();
  process.kill(process.pid, signal);
}

/** False where the user or the file system may not make the change. */
function attempt(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["EPERM", "EACCES", "EINVAL", "ENOTSUP", "ENOSYS"].includes(code)) return false;
    throw error;
  }
}

function inherit(fd: number, { uid, gid, mode }: Stats): void {
  if (!attempt(() => fchownSync(fd, uid, gid))) attempt(() => fchownSync(fd, SAME_OWNER, gid));
  // Last, as a change of owner clears the set-id bits.
  attempt(() => fchmodSync(fd, mode & 0o7777));
}

export class Draft {
  private readonly path: string;

  constructor(
    private readonly target: string,
    private readonly old: Stats | undefined,
  ) {
    // Not after the target's name, which may be as long as a name can be.
    this.path = join(dirname(target), `coverpack-${randomUUID()}.tmp`);
  }

  async write(chunks: Chunks): Promise<void> {
    if (unfinished.size === 0) for (const signal of SIGNALS) process.on(signal, onSignal);
    unfinished.add(this);
    // At once, so that no signal is handled while the file is on its way. It is private until it has the old mode.
    const fd = openSync(this.path, "wx", this.old ? 0o600 : 0o666);
    try {
      for (const chunk of chunks) await promisify(writeFile)(fd, chunk);
      if (this.old) inherit(fd, this.old);
      await promisify(fsync)(fd);
    } finally {
      closeSync(fd);
    }
  }

  commit(): void {
    renameSync(this.path, this.target);
  }

  /** Ends every draft, committed or not. */
  discard(): void {
    try {
      rmSync(this.path, { force: true });
    } catch {
      // It could not be made either, and that is the fault to report.
    }
    unfinished.delete(this);
    if (unfinished.size === 0) for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
