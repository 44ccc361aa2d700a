// Chromium and a static server, for the benchmark in a page and for the browser tests.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launch(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: QUIET });
}

/** Static files on loopback, with no charset and no header but a policy that the URL asks for with `?csp=`. */
export async function serve(folder: string): Promise<{ url: string; close(): void }> {
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://127.0.0.1");
    const path = join(folder, normalize(pathname.replace(/\/$/, "/index.html")));
    const body = await readFile(path).catch(() => undefined);
    const policy = searchParams.get("csp");
    const headers = {
      "Content-Type": TYPES[extname(path)] ?? "text/plain",
      ...(policy && { "Content-Security-Policy": policy }),
    };
    response.writeHead(body ? 200 : 404, headers).end(body);
  };
  const server = createServer((request, response) => void answer(request, response)).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** A page, with its uncaught errors and the number of workers that it has started. */
export async function open(
  browser: Browser,
  url: string,
  options?: BrowserContextOptions,
): Promise<{ page: Page; seen: { errors: string[]; workers: number } }> {
  const page = await browser.newPage(options);
  const seen = { errors: [] as string[], workers: 0 };
  page.on("pageerror", (error) => seen.errors.push(error.message)).on("worker", () => seen.workers++);
  await page.goto(url);
  return { page, seen };
}
