import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: QUIET });
}

/** Static files on loopback, with no charset and no header but a policy that the URL asks for with `?csp=`. */
export async function serve(folder) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const path = join(folder, normalize(pathname.replace(/\/$/, "/index.html")));
    const body = await readFile(path).catch(() => undefined);
    const policy = searchParams.has("csp") && { "Content-Security-Policy": searchParams.get("csp") };
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(path)] ?? "text/plain", ...policy }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

/** A page that keeps its uncaught errors, and its workers. */
export async function open(browser, url, options) {
  const page = await browser.newPage(options);
  const seen = { errors: [], workers: 0 };
  page.on("pageerror", (error) => seen.errors.push(error.message)).on("worker", () => seen.workers++);
  await page.goto(url);
  return { page, seen };
}
