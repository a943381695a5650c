import type { Given } from "@irop/compiler";
import { createSource, type Source } from "@irop/dsl";
import type { Folder } from "../host/host.ts";
import { type Reading, readText } from "./files/bytes.ts";
import { jsonObjectOf } from "./files/json.ts";
import { isDataSection } from "./format.ts";

/** The files of `--data`: each a JSON object of values, or a MathProg data section. */
export async function readDataFiles(
  paths: readonly string[],
  folder: Folder,
  reading: Reading,
): Promise<{ given: Map<string, Given>; sections: Source[] }> {
  const [given, sections] = [new Map<string, Given>(), [] as Source[]];
  for (const origin of paths) {
    const source = createSource(origin, await readText(folder, origin, "dataBytes", reading));
    if (isDataSection(source)) sections.push(source);
    else
      for (const [name, value] of Object.entries(await jsonObjectOf(source)))
        given.set(name.normalize("NFC"), { value, origin });
  }
  return { given, sections };
}
