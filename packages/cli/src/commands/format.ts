import { type Diagnostic, IropError, printable } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import { Meter } from "@irop/model";
import { asUtf8, host, readBytes } from "@irop/runtime";
import { Analysis, formatted } from "@irop/service";
import { checkOutputs, writeAtomically } from "../output/files.ts";
import { print, warn } from "../output/terminal.ts";
import { standardInput } from "./flags.ts";

/** The formatted text keeps the mark of byte order and the line ends that the file has. */
function formattedFile(name: string, bytes: Uint8Array): [before: string, after: string] {
  const text = asUtf8(bytes) ?? refuseFile(name, "Only a model in plain UTF-8 can be formatted.");
  if (/\.(mps|lp|fmps|freemps)$/i.test(name)) refuseFile(name, "Only a .irop model can be formatted.");
  const analysis = new Analysis(text, name);
  const tidied = formatted(analysis);
  if (tidied === undefined) throw new IropError(analysis.diagnostics);
  return [text, (text.startsWith("\uFEFF") ? "\uFEFF" : "") + tidied.replaceAll("\n", /\r?\n/.exec(text)?.[0] ?? "\n")];
}

/** A file that cannot be formatted does not stop the others. */
export async function run(files: readonly string[], { check }: { check?: boolean }): Promise<number> {
  const reading = { meter: new Meter(), warn };
  const diagnostics: Diagnostic[] = [];
  let code = 0;
  for (const file of files) {
    try {
      const isPiped = file === "-";
      const bytes = isPiped
        ? await standardInput(reading.meter)
        : readBytes(host.folder({}), file, "modelBytes", reading);
      const [before, after] = formattedFile(isPiped ? "<stdin>" : file, bytes);
      if (check && before !== after) code = 1;
      if (isPiped && !check) await print(after);
      else if (before !== after) {
        if (!check) checkOutputs([file], []);
        if (!check) writeAtomically(file, after);
        await print(`${check ? "Not formatted" : "Formatted"}: ${printable(file)}\n`);
      }
    } catch (error) {
      if (!(error instanceof IropError)) throw error;
      diagnostics.push(...error.diagnostics);
    }
  }
  if (diagnostics.length > 0) throw new IropError(diagnostics);
  return code;
}
