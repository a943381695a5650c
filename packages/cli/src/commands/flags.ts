/** From the command line to the runtime's jobs. */

import { basename } from "node:path";
import type { Given } from "@irop/compiler";
import { fail } from "@irop/dsl";
import { type ExportFormat, refuseFile } from "@irop/formats";
import { Meter } from "@irop/model";
import { type Input, type LoadOptions, type Prepared, prepare, type Reading, readJsonObject } from "@irop/runtime";
import type { Settings } from "@irop/solvers";
import { STANDARD_INPUT } from "../output/destination.ts";
import { warn } from "../output/terminal.ts";

export interface Flags extends Omit<LoadOptions, "format" | "budget" | "dataFiles">, Settings {
  readonly budget?: readonly string[];
  readonly set?: readonly string[];
  readonly data?: readonly string[];
  readonly fix?: string;
  readonly only?: readonly string[];
  readonly start?: string;
  readonly input?: LoadOptions["format"];
  readonly json?: boolean;
  readonly result?: string;
  readonly output?: string;
  readonly report?: string;
  readonly tables?: string;
  readonly plot?: string;
  readonly show?: readonly string[];
  readonly format?: ExportFormat;
  readonly vary?: readonly string[];
  readonly resume?: boolean;
  readonly jobs?: number;
  readonly shard?: string;
}

export function splitAssignment(text: string, flag: string, example: string): [name: string, value: string] {
  // A subscript may hold a "=" of its own.
  const at = (/^[^=[]*\[.*?\]\s*=/.exec(text)?.[0].length ?? text.indexOf("=") + 1) - 1;
  if (at < 1 || at === text.length - 1)
    refuseFile(flag, `"${text}" needs a name, "=" and a value.`, `For example: ${flag} ${example}`);
  return [text.slice(0, at).trim().normalize("NFC"), text.slice(at + 1).trim()];
}

/** A number, a JSON list or object, or else text. */
function settingValue(name: string, text: string): unknown {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  if (/^[+-]?\d+,\d+$/.test(text) || /^nan$/i.test(text))
    refuseFile("--set", `"${text}" is not a number, so ${name} cannot take it.`, "Write numbers with a decimal point.");
  if (!/^[[{"]/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return refuseFile("--set", `The value of ${name} starts like JSON, but is not valid JSON.`);
  }
}

export async function standardInput(meter: Meter): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    meter.admit("bytes", size, undefined, "Standard input");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const readingFor = ({ raiseLimits, encoding }: Flags): Reading => ({
  meter: new Meter(raiseLimits),
  encoding,
  warn,
});

export async function readPlan(file: string, flag: string, reading: Reading): Promise<Given> {
  if (/\.csv$/i.test(file))
    refuseFile(
      file,
      `${flag} takes a result in JSON.`,
      "Write one with -o plan.json, or read a table into a fix statement.",
    );
  return { value: await readJsonObject(file, reading), origin: file };
}

export interface Invocation extends Prepared {
  /** Every file that was read, none of which may be written. */
  inputs(): string[];
  /** For a report: the files of data, and the values that were set. */
  data(): string[];
  /** What the file of `--fix` holds. */
  readonly plan?: unknown;
}

export async function invocationOf(file: string, flags: Flags): Promise<Invocation> {
  if (flags.raiseLimits !== undefined && !(flags.raiseLimits > 0))
    fail(undefined, "--raise-limits needs a positive factor.");
  const reading = readingFor(flags);
  const given = new Map<string, Given>();

  for (const [name, text] of (flags.set ?? []).map((setting) => splitAssignment(setting, "--set", "eps=0.5"))) {
    given.set(name, { value: settingValue(name, text), origin: "--set" });
  }
  const planFile = flags.fix === "nominal" ? undefined : flags.fix;
  const fix =
    planFile === undefined ? (flags.fix as "nominal" | undefined) : await readPlan(planFile, "--fix", reading);
  const start = flags.start === undefined ? undefined : await readPlan(flags.start, "--start", reading);
  const isPiped = file === "-" || file === STANDARD_INPUT;
  const input: Input = isPiped
    ? { name: "<stdin>", bytes: await standardInput(reading.meter) }
    : { name: file, path: file };
  const prepared = await prepare(input, { ...flags, format: flags.input, dataFiles: flags.data, given, fix, start });
  return {
    ...prepared,
    plan: typeof fix === "object" ? fix.value : undefined,
    data: () => [
      ...new Set(
        [
          ...prepared.paths().filter((path) => path !== file),

          ...(planFile ? [planFile] : []),
        ].map((path) => basename(path)),
      ),
      ...(flags.set ?? []),
    ],
    inputs: () => [
      ...prepared.paths(),

      ...[planFile ?? [], flags.start ?? []].flat(),
      ...(isPiped ? [STANDARD_INPUT] : []),
    ],
  };
}
