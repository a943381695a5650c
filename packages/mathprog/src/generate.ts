/** Generates the rows and the columns of a model, at the nominal values of its params. */

import { fail } from "@irop/dsl";
import { addBody, asLimit, onlyFirstObjective, SolverFile } from "@irop/formats";
import { substituter, variable } from "@irop/model";
import type { CsvReader } from "./data/table.ts";
import { DeclaredRows } from "./declarations/rows.ts";
import type { DeclaredVariable } from "./declarations/variable.ts";
import type { Program } from "./program.ts";

function addRows(rows: DeclaredRows, file: SolverFile): void {
  const { entries, sense } = rows;
  rows.first = file.rowNames.length;
  const positions: number[] = [];
  entries.forEach((key) => {
    if (sense && file.objectives.length > 0) {
      const warning = onlyFirstObjective(file.rowNames[file.objectives[0].row] || entries.name);
      if (!file.warnings.includes(warning)) file.warnings.push(warning);
      return;
    }
    positions.push(entries.enter(key, 0));
    const row = sense ? file.addObjective(entries.nameOf(key, 0)).row : file.addRow("");
    const offset = addBody(file, row, rows.body());
    const [lower, upper] = [rows.limit("lower"), rows.limit("upper")];
    file.spans[row] = entries.span;
    if (sense) [file.maximize, file.objectives[0].offset] = [sense === "maximize", offset];
    if (lower > -Infinity) file.rowLower[row] = asLimit(lower - offset);
    if (upper < Infinity) file.rowUpper[row] = asLimit(upper - offset);
    if (rows.isRange && lower === upper) file.closedRanges.add(row);
    if (
      !(file.rowLower[row] < Infinity && file.rowUpper[row] > -Infinity) ||
      Number.isNaN(offset) ||
      (sense && !Number.isFinite(offset))
    )
      fail(
        entries.span,
        `${entries.written(key, 0)} is infinite${sense ? "" : " on one side, so that no finite value can meet it"}.`,
      );
  });
  rows.count = positions.length;
  for (const [k, name] of entries.namesAt(positions).entries()) file.rowNames[rows.first + k] = name;
}

/** Numbers rise, and texts come as they first came in the data. */
function inOrder({ entries: { keys }, columns }: DeclaredVariable): number[] {
  const { parts, arity } = keys;
  const rank = (code: number): number => (code >= 0 ? code : 2 ** 30 - code);
  const positions = [...columns.keys()].filter((position) => columns[position] !== undefined);
  return positions.sort((a, b) => {
    let k = 0;
    while (k < arity - 1 && parts[a * arity + k] === parts[b * arity + k]) k += 1;
    return rank(parts[a * arity + k]) - rank(parts[b * arity + k]);
  });
}

/** The columns were numbered as they were met. They get the order of their declarations. */
function addColumns({ variables, numbering }: Program, file: SolverFile): void {
  const renumbered = new Int32Array(numbering.count);
  for (const declared of variables) {
    const positions = inOrder(declared);
    for (const [k, name] of declared.entries.namesAt(positions).entries()) {
      const [position, column] = [positions[k], file.addColumn(name)];
      renumbered[declared.columns[position]] = column;
      declared.columns[position] = column;
      file.integer[column] = declared.isInteger;
      declared.at(position, () => {
        const start = declared.startAt(position);
        [file.lower[column], file.upper[column]] = [declared.limit("lower"), declared.limit("upper")];
        if (start !== undefined && Number.isFinite(start)) file.start.set(column, start);
      });
    }
  }
  for (let entry = 0; entry < file.entryCount; entry += 1)
    file.entryColumns[entry] = renumbered[file.entryColumns[entry]];
  const inColumns = substituter((index) => variable(renumbered[index]));
  for (const [row, part] of file.nonlinear) file.nonlinear.set(row, inColumns(part));
  for (const declared of variables) declared.forget();
  for (const declared of variables.filter(({ definition }) => definition))
    for (const [position, column] of declared.columns.entries())
      if (column !== undefined) file.defined.set(column, declared.formulaAt(position).formula);
}

export async function generate(name: string, program: Program, read: CsvReader): Promise<SolverFile> {
  const file = new SolverFile(name);
  [file.isAlgebraic, file.hasRepeats] = [true, false];
  for (const action of program.actions) {
    if (action instanceof DeclaredRows) addRows(action, file);
    else await action(read);
  }
  // A defined variable is reported even if no row holds it.
  for (const declared of program.variables.filter(({ definition }) => definition?.hasVariables)) {
    const positions: number[] = [];
    declared.entries.forEach((key) => void positions.push(declared.entries.enter(key, 0)));
    for (const position of positions) {
      declared.columnAt(position);
      declared.formulaAt(position);
    }
  }
  if (file.rowNames.length === 0 && program.numbering.count === 0)
    file.warnings.push("The model has no constraint and no objective.");
  addColumns(program, file);
  return file;
}
