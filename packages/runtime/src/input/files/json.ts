import { createSource, fail, type Source } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import { host } from "#host";
import { type Reading, readText } from "./bytes.ts";

const DEEPEST = 100;

export const readJsonObject = async (
  path: string,
  reading: Reading,
  folder = host.folder({}),
): Promise<Record<string, unknown>> =>
  jsonObjectOf(createSource(path, await readText(folder, path, "dataBytes", reading)));

/** A JSON object. Comments and last commas are allowed; a repeated key, which JSON.parse would let pass, is not. */
export async function jsonObjectOf(source: Source): Promise<Record<string, unknown>> {
  const { visit, printParseErrorCode } = await import("jsonc-parser");
  const at = (start: number, length: number) => ({ source, start, end: start + length });
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = "";
  const put = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const enter = (value: unknown[] | Record<string, unknown>, start: number): void => {
    put(value);
    if (open.push(value) > DEEPEST) fail(at(start, 1), `This is nested deeper than the limit of ${DEEPEST} levels.`);
  };
  visit(
    source.text,
    {
      onObjectBegin: (start) => enter(Object.create(null), start),
      onArrayBegin: (start) => enter([], start),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, start, length) {
        if (name in open[open.length - 1]) fail(at(start, length), `The key "${name}" is repeated.`);
        key = name;
      },
      onLiteralValue: (value, start, length) =>
        value === Infinity || value === -Infinity
          ? fail(at(start, length), "This number is too large.", 'Write "inf" for no limit.')
          : put(value),
      onError(code, start, length) {
        const kind = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const cause =
          kind === "invalid symbol"
            ? `${source.text.slice(start, start + Math.min(length, 30))} is not a number, a text in double quotes, or null`
            : kind;
        const isCut = start >= source.text.trimEnd().length;
        fail(
          at(Math.min(start, source.text.trimEnd().length), length),
          isCut ? "The JSON ends too soon: the file is empty or cut short." : `This is not valid JSON: ${cause}.`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  const [value] = root;
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : refuseFile(source.name, "The file must hold one JSON object, with a key for each name.");
}
