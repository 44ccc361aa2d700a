import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests that import src/ run the checked kernel; those that use dist/ run the one that ships.
  resolve: {
    alias: [
      { find: /^.*\/build\/release\.ts$/, replacement: fileURLToPath(new URL("build/checked.ts", import.meta.url)) },
    ],
  },
  // Files share their modules, so that each does not compile the kernel afresh.
  test: {
    isolate: false,
    include: ["test/**/*.test.ts"],
    testTimeout: 60_000,
    maxWorkers: 2,
    tags: [{ name: "slow", description: "Run by npm run test:long, and not by npm test." }],
  },
});
