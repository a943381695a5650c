/** The one place where files are read, unzipped and decoded. */

import { diagnose, fail, IropError, type Span } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import type { Meter, Resource } from "@irop/model";
import { host } from "#host";
import type { Folder } from "../../host/host.ts";

export interface Reading {
  readonly meter: Meter;
  /** The code page of a text that is not Unicode. */
  readonly encoding?: string;
  warn(message: string): void;
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

export const causeOf = (error: unknown): string =>
  CAUSES[(error as { code?: string }).code ?? ""] ?? (error as Error).message;

/** `span` is where the model names the file, if it does. */
export function readBytes(
  folder: Folder,
  name: string,
  resource: Resource,
  { meter }: Reading,
  span?: Span,
): Uint8Array {
  const path = folder.pathOf(name);
  try {
    return folder.read(name, (size) => meter.admit(resource, size, span, path));
  } catch (error) {
    throw error instanceof IropError
      ? error
      : new IropError([diagnose(span, `Cannot read ${path}: ${causeOf(error)}.`)]);
  }
}

export const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);

export async function unzipped(
  bytes: Uint8Array,
  file: string,
  resource: Resource,
  { meter }: Reading,
): Promise<Uint8Array> {
  meter.admit(resource, bytes.length, undefined, file);
  if (!startsWith(bytes, 0x1f, 0x8b)) return bytes;
  const plain = await host
    .gunzip(bytes, meter.limit(resource))
    .catch(() => refuseFile(file, "This gzip file is cut short or damaged."));
  meter.admit(resource, plain?.length ?? Infinity, undefined, `Unzipped, ${file}`);
  return plain as Uint8Array;
}

/** The encoding that the bytes themselves show. Without a mark, UTF-16 shows in the zero half of every ASCII character. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return "utf-32le";
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return "utf-32be";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (odd > head.length / 4 && even < odd / 8) return "utf-16le";
  return even > head.length / 4 && odd < even / 8 ? "utf-16be" : undefined;
}

async function decodeAs(bytes: Uint8Array, encoding: string): Promise<string> {
  return (
    (await host.decode(bytes, encoding)) ??
    refuseFile(
      "--encoding",
      `There is no encoding "${encoding}".`,
      "For example: windows-1252, windows-1251, shift_jis",
    )
  );
}

export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text in a code page almost never forms UTF-8 sequences, so a file with more of those than stray bytes is damaged UTF-8. */
function refuseMixedEncoding(text: string, file: string): void {
  const strays = text.match(/\uFFFD/g)?.length ?? 0;
  if ((text.match(/[^\p{ASCII}]/gu)?.length ?? 0) < 2 * strays) return;
  const start = text.indexOf("\uFFFD");
  fail(
    { source: { name: file, text }, start, end: start + 1 },
    "This byte is not UTF-8, though the rest of the file is.",
    "Retype the character, or name the file's code page with --encoding.",
  );
}

export async function decodeText(bytes: Uint8Array, file: string, { encoding, warn }: Reading): Promise<string> {
  const marked = markedEncoding(bytes);
  const plain = marked === undefined ? asUtf8(bytes) : undefined;
  const isUnicode = marked !== undefined || plain !== undefined;
  if (!isUnicode && encoding === undefined) refuseMixedEncoding(new TextDecoder().decode(bytes), file);
  const whole = plain ?? (await decodeAs(bytes, marked ?? encoding ?? "windows-1252"));
  // Old DOS programs end a file with Ctrl-Z.
  const text = whole.endsWith("\x1a") ? whole.slice(0, -1) : whole;
  const controls = [...text.slice(0, 4096).matchAll(/[^\P{Cc}\t\n\v\f\r\x80-\x9f]/gu)];
  const start = controls[0]?.index ?? text.indexOf("\0");
  if (start >= 0 && controls.length < Math.min(text.length, 4096) / 30) {
    const code = text.charCodeAt(start).toString(16).toUpperCase().padStart(4, "0");
    fail(
      { source: { name: file, text }, start, end: start + 1 },
      `This is the control character U+${code}, which has no place in a text file.`,
      "Remove it. If there are many, the file is binary.",
    );
  }
  if (start >= 0) {
    refuseFile(
      file,
      startsWith(bytes, 0x50, 0x4b)
        ? "This is a zip archive or a workbook, not text."
        : "This is a binary file, not text.",
    );
  }
  if (!isUnicode && encoding === undefined) {
    const example = text.match(/[\p{L}\p{N}]{0,12}[^\p{ASCII}][\p{L}\p{N}]{0,12}/u)?.[0];
    warn(
      `${file} is not UTF-8, and was read as Windows-1252, which gives "${example}". If that is wrong, name its code page with --encoding.`,
    );
  }
  return text.replace(/^\uFEFF+/, "");
}

export async function readText(
  folder: Folder,
  name: string,
  resource: Resource,
  reading: Reading,
  span?: Span,
): Promise<string> {
  const path = folder.pathOf(name);
  return decodeText(
    await unzipped(readBytes(folder, name, resource, reading, span), path, resource, reading),
    path,
    reading,
  );
}
