// A lock that the system holds for this process and drops when it ends in any way, so that none is ever stale.

import { once } from "node:events";
import { constants, openSync } from "node:fs";
import { createServer } from "node:net";
import { identityOf } from "./output-checks.ts";

/** `flock` as a flag of `open`, on macOS and the BSDs. */
const O_EXLOCK = 0x20;
/** Versions of Node differ in how they pad a shorter name. */
const SOCKET_NAME_LENGTH = 108;

/** Node has no `flock`, but only one process can listen at a name, and these names are no files. */
async function holdName(name: string): Promise<void> {
  const address = process.platform === "win32" ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(SOCKET_NAME_LENGTH, "-");
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen({ path: address, exclusive: true }), "listening");
}

/** False if another process has the file, by any name. Where the system has no such lock, none has. */
export async function lock(path: string): Promise<boolean> {
  const identity = identityOf(path);
  try {
    if (/darwin|bsd/.test(process.platform)) openSync(path, constants.O_WRONLY | constants.O_NONBLOCK | O_EXLOCK);
    else if (identity && /linux|android|win32/.test(process.platform)) await holdName(`coverpack-batch-${identity}`);
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code !== "EADDRINUSE" && code !== "EAGAIN";
  }
}
