// The output file of a batch, which one run at a time may write.

import { closeSync, fstatSync, openSync, truncateSync, writeFileSync } from "node:fs";
import { writeFault } from "./files.ts";
import { lock } from "./lock.ts";
import type { Chunk } from "./whole-writes.ts";

export class BatchFile {
  private size: number;
  private readonly hadName: boolean;

  private constructor(
    readonly path: string,
    private readonly fd: number,
  ) {
    const { size, nlink } = fstatSync(fd);
    this.size = size;
    this.hadName = nlink > 0;
  }

  /** Makes the file if there is none, and changes nothing in it. */
  static async open(path: string): Promise<BatchFile> {
    try {
      const fd = openSync(path, "a");
      if (await lock(path)) return new BatchFile(path, fd);
      closeSync(fd);
      throw new Error("another batch is writing it");
    } catch (cause) {
      throw writeFault(path, cause);
    }
  }

  cutTo(size: number): void {
    this.checkUntouched();
    if (size < this.size) truncateSync(this.path, size);
    this.size = size;
  }

  async append(records: AsyncIterable<Chunk>): Promise<void> {
    for await (const record of records) {
      this.checkUntouched();
      writeFileSync(this.fd, record);
      this.size += Buffer.byteLength(record);
    }
  }

  /** The lock does not reach other programs, nor a batch in another container or on another machine. */
  private checkUntouched(): void {
    const { size, nlink } = fstatSync(this.fd);
    if (size !== this.size || (this.hadName && nlink === 0))
      throw new Error("another program has changed or removed it during this batch");
  }
}
