const { setTimeout: later } = require("node:timers");
const expected = require("../expected.json");
const { answers } = require("../scenario.cjs");

beforeEach(() => jest.resetModules());
afterEach(() => jest.useRealTimers());

test("with real timers", async () => {
  expect(await answers(require("../entries.cjs"))).toEqual(expected);
});

test("with timers faked after the import", async () => {
  const entries = require("../entries.cjs");
  jest.useFakeTimers();
  expect(await answers(entries, later)).toEqual(expected);
});

test("with timers faked before the import", async () => {
  jest.useFakeTimers();
  expect(await answers(require("../entries.cjs"), later)).toEqual(expected);
});

test("bytes from outside the sandbox are read", () => {
  const { buffer } = require("node:buffer").Buffer.alloc(3, "a b");
  expect(require("coverpack").parse(buffer, { type: "clique" })).toEqual(
    require("coverpack").parse("a b", { type: "clique" }),
  );
});
