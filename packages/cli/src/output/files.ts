import { randomUUID } from "node:crypto";
import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { IropError } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import { causeOf } from "@irop/runtime";
import { type Destination, destinationOf, identityOf } from "./destination.ts";

const CHUNK = 1 << 16;
const PERMISSIONS = 0o7777;

/** Joins small pieces into chunks that are worth a system call. */
export function* chunked(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

export function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof IropError || !(error as NodeJS.ErrnoException).code) throw error;
    return refuseFile(path, `Cannot write this file: ${causeOf(error)}.`);
  }
}

const temporaryIn = (folder: string): string => join(folder, `.irop-${randomUUID()}.tmp`);

/** Permissions do not tell the whole of it, for an administrator, on a network or on Windows. So a file is made. */
function checkFolder(folder: string, path: string): void {
  const temporary = temporaryIn(folder);
  try {
    closeSync(openSync(temporary, "wx"));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    refuseFile(
      path,
      `Cannot write this file: ${isMissing ? "" : `${causeOf(error)}, so `}no file can be made in ${folder}.`,
    );
  }
  rmSync(temporary);
}

/** Refuses, before any long work, an output that cannot be written or that is one of the inputs under any name. */
export function checkOutputs(outputs: readonly (string | undefined)[], inputs: readonly string[]): void {
  const [targets, folders] = [new Set<string>(), new Set<string>()];
  const read = new Set(inputs.flatMap((input) => identityOf(input) ?? []));
  for (const path of outputs) {
    if (!path) continue;
    writing(path, () => {
      const { target, descriptor, status, isStream } = destinationOf(path);
      if (read.has(identityOf(path) as string))
        refuseFile(
          path,
          "This is one of the inputs, so it will not be overwritten.",
          "Choose another name for the output.",
        );
      if (status?.isDirectory() || path.endsWith("/") || path.endsWith(sep))
        refuseFile(path, "Cannot write this file: it is a folder.");
      if (targets.has(target)) refuseFile(path, "Two outputs have this name.");
      targets.add(target);
      if (status && descriptor === undefined) accessSync(target, constants.W_OK);
      if (isStream || folders.has(dirname(target))) return;
      folders.add(dirname(target));
      checkFolder(dirname(target), path);
    });
  }
}

/** As far as the system allows: only an administrator may give a file away, and some disks have no modes. */
function inherit(descriptor: number, { mode, uid, gid }: BigIntStats): void {
  const changes = [
    () => fchownSync(descriptor, process.getuid?.() === 0 ? Number(uid) : -1, Number(gid)),
    () => fchmodSync(descriptor, Number(mode) & PERMISSIONS),
  ];
  for (const change of changes) {
    try {
      change();
    } catch {
      // The file was opened with no more rights than the old one had.
    }
  }
}

function withOpen(descriptor: number, work: (descriptor: number) => void): void {
  try {
    work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function writeAll(descriptor: number, chunks: Iterable<string>): void {
  for (const chunk of chunks) writeFileSync(descriptor, chunk);
}

/** What the process has open is written as it stands: opening it again would lose its place in a log. */
function addToStream({ target, descriptor }: Destination, chunks: Iterable<string>): void {
  const standard = [process.stdout, process.stderr].find(({ fd }) => fd === descriptor);
  if (standard) for (const chunk of chunks) standard.write(chunk);
  else if (descriptor !== undefined) writeAll(descriptor, chunks);
  else withOpen(openSync(target, "w"), (opened) => writeAll(opened, chunks));
}

function replaceFile({ target, status }: Destination, chunks: Iterable<string>): void {
  const temporary = temporaryIn(dirname(target));
  try {
    withOpen(openSync(temporary, "wx", status && Number(status.mode) & PERMISSIONS), (descriptor) => {
      if (status) inherit(descriptor, status);
      writeAll(descriptor, chunks);
    });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Writes beside the file and renames, so that the file is either as it was or complete. A stream is added to. */
export function writeAtomically(path: string, text: string | Iterable<string>): void {
  writing(path, () => {
    const destination = destinationOf(path);
    (destination.isStream ? addToStream : replaceFile)(destination, typeof text === "string" ? [text] : chunked(text));
  });
}
