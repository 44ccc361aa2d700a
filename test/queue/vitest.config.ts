import { defineConfig } from "vitest/config";

const project = (name, packages, files) => ({
  test: { name, provide: { packages }, include: [`${files}.test.ts`], testTimeout: 180_000, maxWorkers: 3 },
});

const ioredis = "bullmq5/node_modules/ioredis";

export default defineConfig({
  root: import.meta.dirname,
  test: {
    projects: [
      project("BullMQ 6", {}, "*"),
      project("BullMQ 5", { bullmq: "bullmq5", ioredis }, "!(soak)"),
      project("BullMQ 5.0 with ioredis 6", { bullmq: "bullmq5-oldest" }, "{ids,stored,servers,tools}"),
    ],
  },
});
