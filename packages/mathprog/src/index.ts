import type { Source } from "@irop/dsl";
import type { SolverFile } from "@irop/formats";
import type { Meter } from "@irop/model";
import { applyGiven, type GivenValues } from "./data/given.ts";
import { readSection } from "./data/section.ts";
import type { CsvReader } from "./data/table.ts";
import { generate } from "./generate.ts";
import { compileProgram } from "./program.ts";
import { generatorOf } from "./regenerate.ts";
import { parse } from "./syntax/parse.ts";

export type { CsvReader, CsvRecord } from "./data/table.ts";

export interface MathProgData {
  /** Data sections in files of their own. As in glpsol, they take the place of the model's. */
  readonly sections: readonly Source[];
  readonly given: GivenValues;
  readonly readCsv: CsvReader;
}

export async function readMathProg(
  source: Source,
  { sections, given, readCsv }: MathProgData,
  meter: Meter,
): Promise<SolverFile> {
  const { statements, warnings, later, dataStart } = parse(source);
  const program = compileProgram(statements, meter);

  for (const section of sections) readSection(section, 0, later, program.context);
  if (dataStart !== undefined && sections.length === 0) readSection(source, dataStart, later, program.context);
  applyGiven(given, program.context);
  const file = await generate(source.name, program, readCsv);
  if (dataStart !== undefined && sections.length > 0)
    file.warnings.push(
      `As in glpsol, the data section of ${source.name} is passed over, since data is given in a file of its own.`,
    );
  file.warnings.push(...warnings);
  file.generator = generatorOf(program);
  return file;
}
