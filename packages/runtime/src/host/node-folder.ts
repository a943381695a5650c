import { closeSync, existsSync, openSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Folder, Place } from "./host.ts";

const PIPE_CHUNK = 1 << 16;

function isWithin(root: string, path: string): boolean {
  const way = relative(root, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** With every link followed, as far as the path exists. So a message cannot tell which files exist outside the root. */
function followed(path: string): string {
  const isThere = existsSync(path) || dirname(path) === path;
  return isThere ? realpathSync(path) : join(followed(dirname(path)), basename(path));
}

function confined(path: string, root: string): string {
  if (!existsSync(root)) throw new Error(`the folder that may be read, ${root}, does not exist`);
  const real = followed(resolve(path));
  if (!isWithin(realpathSync(root), real)) throw new Error("it is outside the folder that may be read");
  if (!statSync(real, { bigint: true }).isFile()) throw new Error("it is not a plain file");
  return real;
}

/** A pipe has no size to ask for, so it is admitted as it comes. */
function readPipe(path: string, admit: (size: number) => void): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const [buffer, chunks] = [Buffer.alloc(PIPE_CHUNK), [] as Buffer[]];
    let size = 0;
    for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
      size += count;
      admit(size);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

export function nodeFolder({ directory, beside, root }: Place): Folder {
  const start = directory ?? (beside === undefined ? root : dirname(beside));
  const pathOf = (name: string): string => (start === undefined || isAbsolute(name) ? name : join(start, name));
  return {
    pathOf,
    absolute: (name) => resolve(pathOf(name)),
    has: (name) => existsSync(pathOf(name)),
    read(name, admit) {
      const path = root === undefined ? pathOf(name) : confined(pathOf(name), root);
      // After an ordinary stat of a pipe, as in readFileSync, Node's realpath stops following links, and imports fail.
      const status = statSync(path, { bigint: true });
      if (status.isCharacterDevice()) throw new Error("it is a device");
      if (status.isFIFO()) return readPipe(path, admit);
      admit(Number(status.size));
      return readFileSync(path);
    },
  };
}
