/** What a path stands for: a file that can be replaced, or a stream that can only be added to. */

import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export const STANDARD_INPUT = "/dev/stdin";
const STANDARD_STREAMS = [STANDARD_INPUT, "/dev/stdout", "/dev/stderr"];
const DESCRIPTOR = new RegExp(`^/(?:dev|proc/(?:self|${process.pid}))/fd/(\\d+)$`);

export interface Destination {
  /** With every link followed, even one to a file that is not there yet. */
  readonly target: string;
  /** For a name of something that the process has open, such as /dev/stdout. */
  readonly descriptor?: number;
  readonly status?: BigIntStats;
  readonly isStream: boolean;
}

function descriptorOf(path: string): number | undefined {
  const digits = DESCRIPTOR.exec(path)?.[1];
  if (digits !== undefined) return Number(digits);
  return STANDARD_STREAMS.includes(path) ? STANDARD_STREAMS.indexOf(path) : undefined;
}

/** The status is in integers, since a file's identity on Windows does not fit in a double. */
export function destinationOf(path: string): Destination {
  const descriptor = descriptorOf(path);
  if (descriptor !== undefined)
    return { target: path, descriptor, status: fstatSync(descriptor, { bigint: true }), isStream: true };
  // This throws on a circle of links, so the recursion ends.
  const status = statSync(path, { bigint: true, throwIfNoEntry: false });
  const folder = realpathSync.native(dirname(path));
  if (lstatSync(path, { bigint: true, throwIfNoEntry: false })?.isSymbolicLink())
    return destinationOf(resolve(folder, readlinkSync(path)));
  return { target: join(folder, basename(path)), status, isStream: status !== undefined && !status.isFile() };
}

/** Which plain file a path names, if it names one. */
export function identityOf(path: string): string | undefined {
  const descriptor = descriptorOf(path);
  const status =
    descriptor === undefined
      ? statSync(path, { bigint: true, throwIfNoEntry: false })
      : fstatSync(descriptor, { bigint: true });
  return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
}
