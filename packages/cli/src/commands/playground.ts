/** Serves the playground's own files, and one model with the files that it names, to this machine alone. */

import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, dirname, extname, parse, relative, resolve } from "node:path";
import { createSource } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import { Meter } from "@irop/model";
import {
  asUtf8,
  causeOf,
  decodeText,
  formatOf,
  host,
  isDataSection,
  prepare,
  readBytes,
  readsAsIrop,
  unzipped,
} from "@irop/runtime";
import { Analysis, checkData } from "@irop/service";
import { interruption, note, print } from "../output/terminal.ts";

const ADDRESS = "127.0.0.1";
/** A browser keeps work by address, so the same port is used whenever it is free. */
const USUAL_PORT = 7311;
const SITE = new URL("../web/", import.meta.url);
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
};

/** The tables of a MathProg model, or the names of an NL file. The page shows any fault. */
async function filesBeside(file: string, dataFiles: readonly string[], root: string): Promise<string[]> {
  const { solverFile, paths } = await prepare({ name: file, path: file }, { given: new Map(), dataFiles, root });
  await solverFile?.().catch(() => undefined);
  return paths()
    .filter((path) => path !== file && !dataFiles.includes(path))
    .map((path) => relative(dirname(file), path));
}

/** What the page opens with. It is read anew for each request, so that a reload shows what has been saved since. */
async function opening(file: string, data: readonly string[]): Promise<string> {
  const reading = { meter: new Meter(), warn: () => undefined };
  const name = basename(file);
  const bytes = readBytes(host.folder({}), file, "bytes", reading);
  const text = await decodeText(await unzipped(bytes, file, "bytes", reading), file, reading);
  const inBase64 = (content: Uint8Array): string => Buffer.from(content).toString("base64");
  const root = parse(resolve(file)).root;
  const format = formatOf(name, text);
  const isOwn =
    format === "irop" ||
    ((format === "mod" || format === "nl") && data.length === 0 && readsAsIrop(createSource(name, text)));
  const names = isOwn
    ? (await checkData(new Analysis(text, name), { path: file, root, raiseLimits: 1 })).files
    : await filesBeside(file, data, root);
  const files = names.flatMap((fileName) => {
    try {
      return [[fileName, inBase64(readBytes(host.folder({ beside: file, root }), fileName, "bytes", reading))]];
    } catch {
      // The page shows the fault where the model names the file.
      return [];
    }
  });
  // The page tells the two kinds of data apart by their extensions.
  const given = data.map((path) => {
    const content = readBytes(host.folder({}), path, "dataBytes", reading);
    const extension = isDataSection(createSource(path, asUtf8(content) ?? "")) ? ".dat" : ".json";
    return [basename(path, extension) + extension, inBase64(content)];
  });
  return JSON.stringify(
    isOwn
      ? { name, text, files: [...files, ...given] }
      : { name, files: [[name, inBase64(bytes)], ...files, ...given] },
  );
}

async function respond(
  request: IncomingMessage,
  file: string | undefined,
  data: readonly string[],
  pages: ReadonlySet<string>,
): Promise<[status: number, body: string | Buffer, name?: string]> {
  // Another site can point its own name at this address, but cannot send ours.
  if (![ADDRESS, "localhost"].includes(request.headers.host?.replace(/:\d+$/, "") ?? "")) return [403, "Forbidden"];
  if (request.method !== "GET" && request.method !== "HEAD") return [405, "Method not allowed"];
  const name = request.url?.split("?")[0].slice(1) || "index.html";
  if (name === "opening.json" && file !== undefined) return [200, await opening(file, data), name];
  if (!pages.has(name)) return [404, "Not found"];
  const page = readFileSync(new URL(name, SITE));
  return [
    200,
    name === "index.html" && file !== undefined ? String(page).replace("<body>", "<body data-opening>") : page,
    name,
  ];
}

export async function run(
  file: string | undefined,
  { port, data = [] }: { port?: number; data?: string[] },
): Promise<void> {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65_536))
    refuseFile("--port", "A port is an integer from 0 to 65535.");
  if (file !== undefined) await opening(file, data);
  const pages = new Set(readdirSync(SITE));
  const server = createServer(async (request: IncomingMessage, response: ServerResponse) => {
    const [status, body, name = ""] = await respond(request, file, data, pages).catch(
      (error: Error): [number, string] => [500, error.message],
    );
    response.writeHead(status, {
      "Content-Type": `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`,
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      "Cross-Origin-Resource-Policy": "same-origin",
    });
    response.end(body);
  });
  const listen = (candidate: number): Promise<unknown> => once(server.listen(candidate, ADDRESS), "listening");
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) =>
    port === undefined
      ? listen(0)
      : refuseFile(
          "--port",
          `Cannot listen on port ${port}: ${error.code === "EADDRINUSE" ? "it is in use" : causeOf(error)}.`,
        ),
  );
  const stopped = once(interruption(), "abort");
  await print(`http://${ADDRESS}:${(server.address() as AddressInfo).port}/\n`);
  note("Open that address in a browser. Ctrl-C stops the server.");
  await stopped;
}
