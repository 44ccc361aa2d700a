// The text in which the builds for pages hold the kernel.

import { expect, test } from "vitest";
import { kernelBytes as fromText } from "../../src/kernel/embedded-for-pages.ts";
import { kernelBytes as fromBase64 } from "../../src/kernel/embedded.ts";

test("the text for pages decodes to the very bytes of the kernel", () => {
  expect(Buffer.compare(fromText(), fromBase64())).toBe(0);
});
