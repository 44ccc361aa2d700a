// Under jsdom, this gets the build for pages.

import { readFileSync } from "node:fs";
import * as entries from "../entries.mjs";
import scenario from "../scenario.cjs";

test("as ES modules", async () => {
  expect(await scenario.answers(entries)).toEqual(JSON.parse(readFileSync("expected.json", "utf8")));
});
