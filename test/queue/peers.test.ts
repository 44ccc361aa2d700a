// The package installs beside any BullMQ or none, so the queue itself must say when it cannot work.

import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freePort } from "../../bench/support/port.ts";
import { node, ROOT, scratchFolder } from "../support/command.ts";

/** The error of `createQueue`, in a project whose BullMQ has this source. */
async function refusalBeside(bullmq) {
  const cwd = scratchFolder();
  for (const part of ["dist", "package.json"]) cpSync(join(ROOT, part), join(cwd, part), { recursive: true });
  if (bullmq) {
    mkdirSync(join(cwd, "node_modules/bullmq"), { recursive: true });
    writeFileSync(join(cwd, "node_modules/bullmq/index.js"), bullmq);
    symlinkSync(join(ROOT, "node_modules/ioredis"), join(cwd, "node_modules/ioredis"));
  }
  const program = `import("./dist/queue.js")
    .then(({ createQueue }) => createQueue({ redis: "redis://127.0.0.1:${await freePort()}" }))
    .catch(({ code, message }) => console.log(code + ": " + message))`;
  return node(["-e", program], { cwd }).stdout;
}

test.for([
  ["without the marker key", "exports.QueueKeys = class { getKeys() { return { wait: 'bull:coverpack:wait' }; } };"],
  ["without QueueKeys", "exports.Queue = class {};"],
])("a stand-in for an old BullMQ, %s, is refused", async ([, source]) => {
  expect(await refusalBeside(source)).toBe("queue-unavailable: the queue needs BullMQ 5 or later\n");
});

test("a project without BullMQ is told what to install", async () => {
  expect(await refusalBeside()).toMatch(/^queue-unavailable: .*npm install bullmq ioredis\n$/);
});
