/** Files that the caller holds in memory, by the names that the model gives them. */

import { listed } from "@irop/dsl";
import type { Folder } from "./host.ts";

export type GivenFiles = ReadonlyMap<string, string | Uint8Array>;

const keyOf = (name: string): string => name.normalize("NFC").replace(/^(\.\/)+/, "");

export const givenFile = (files: GivenFiles, name: string): string | Uint8Array | undefined =>
  [...files].find(([path]) => keyOf(path) === keyOf(name))?.[1];

export const nameBeside = (path: string, name: string): string =>
  name.startsWith("/") ? name : path.replace(/[^/\\]*$/, "") + name;

export function givenFolder(files: GivenFiles, beside = ""): Folder {
  return {
    pathOf: (name) => nameBeside(beside, name),
    has: (name) => givenFile(files, nameBeside(beside, name)) !== undefined,
    read(name, admit) {
      const content = givenFile(files, nameBeside(beside, name));
      if (content === undefined)
        throw new Error(
          files.size > 0 ? `it is not among the files given, ${listed([...files.keys()])}` : "no files were given",
        );
      admit(content.length);
      return typeof content === "string" ? new TextEncoder().encode(content) : content;
    },
  };
}
