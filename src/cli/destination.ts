// What the path of an output leads to.

import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

export const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

export type Destination =
  /** Open already. To open it again by name would empty a file that the shell is appending to. */
  | { readonly kind: "descriptor"; readonly fd: number }
  /** Or a pipe. */
  | { readonly kind: "device"; readonly stats: Stats }
  /** The target has no link in it, and may not exist yet. */
  | { readonly kind: "file"; readonly target: string; readonly stats: Stats | undefined };

const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);

/** Follows links one by one, as `realpath` gives up on one that dangles and sees through a descriptor. */
function endOfLinks(path: string): string {
  if (path.endsWith("/") || path.endsWith(sep)) throw new Error("it names a directory");
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  if (DESCRIPTOR.test(place) || !lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const next = readlinkSync(place);
  // Not `join`, which would cancel a `..` against a link.
  return endOfLinks(isAbsolute(next) ? next : folder + sep + next);
}

export function destinationOf(path: string): Destination {
  if (path === "-") return { kind: "descriptor", fd: STANDARD_OUTPUT };
  // This throws on a circle of links.
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error("it is a directory");
  if (stats && !stats.isFile() && process.platform === "win32") return { kind: "device", stats };
  const target = endOfLinks(path);
  const fd = Number(DESCRIPTOR.exec(target)?.[1]);
  if (fd === STANDARD_OUTPUT || fd === STANDARD_ERROR || (fd >= 0 && stats?.isFile()))
    return { kind: "descriptor", fd };
  return stats && !stats.isFile() ? { kind: "device", stats } : { kind: "file", target, stats };
}
