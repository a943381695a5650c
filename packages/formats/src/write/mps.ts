/** Free MPS. It always minimises, because OBJSENSE is an extension that some readers refuse and others ignore. */

import { type LinearParts, linearParts } from "@irop/model";
import { commentText, type Export, usedVariables } from "./export.ts";
import { UNIT_COLUMN } from "./lp.ts";
import { LONGEST, NAMING_NOTE, NameBook, safeVariableNames } from "./safe-names.ts";

/** The entries column by column: those of variable v are at starts[v] up to starts[v + 1]. */
function transposed(
  rows: readonly LinearParts[],
  count: number,
): { starts: Int32Array; rowOf: Int32Array; values: Float64Array } {
  const starts = new Int32Array(count + 1);
  for (const { variables } of rows) for (let k = 0; k < variables.length; k += 1) starts[variables[k] + 1] += 1;
  for (let index = 0; index < count; index += 1) starts[index + 1] += starts[index];
  const [rowOf, values, next] = [new Int32Array(starts[count]), new Float64Array(starts[count]), starts.slice()];
  for (const [row, { variables, weights }] of rows.entries()) {
    for (let k = 0; k < variables.length; k += 1) {
      const at = next[variables[k]]++;
      rowOf[at] = row;
      values[at] = weights[k];
    }
  }
  return { starts, rowOf, values };
}

/** An integer column's bounds are always written, since readers differ on their default. */
function boundsOf(name: string, lower: number, upper: number, isInteger: boolean): string {
  if (lower === upper) return ` FX BND ${name} ${lower}\n`;
  if (lower === -Infinity && upper === Infinity) return ` FR BND ${name}\n`;
  const low = lower === -Infinity ? ` MI BND ${name}\n` : lower === 0 ? "" : ` LO BND ${name} ${lower}\n`;
  return low + (upper < Infinity ? ` UP BND ${name} ${upper}\n` : isInteger ? ` PL BND ${name}\n` : "");
}

/** The problem must be linear. */
export function* writeMps({ problem, objectiveName, maximize, notes }: Export): Generator<string> {
  const { variables, rows } = problem;
  const name = safeVariableNames(variables, LONGEST.mps);
  const book = new NameBook(LONGEST.mps);
  const rowNames = [objectiveName, ...rows.map((row) => row.name)].map((original) => book.add(original));
  const parts = [problem.objective, ...rows.map(({ body }) => body)].map(linearParts);
  const turned = maximize ? [`The model maximises ${objectiveName}; this file minimises its negative.`] : [];
  for (const note of [...notes, ...turned, NAMING_NOTE]) yield `* ${commentText(note)}\n`;

  yield `NAME irop FREE\nROWS\n N ${rowNames[0]}\n`;
  for (const [k, { equality }] of rows.entries()) yield ` ${equality ? "E" : "L"} ${rowNames[k + 1]}\n`;
  yield "COLUMNS\n";
  const { starts, rowOf, values } = transposed(parts, variables.count);
  const used = usedVariables(problem);
  let inIntegers = 0;
  for (const index of used) {
    if (variables.integer[index] !== inIntegers) yield ` MARKER 'MARKER' '${inIntegers ? "INTEND" : "INTORG"}'\n`;
    inIntegers = variables.integer[index];
    const column = name(index);
    let lines = starts[index] === starts[index + 1] ? ` ${column} ${rowNames[0]} 0\n` : "";
    for (let at = starts[index]; at < starts[index + 1]; at += 1)
      lines += ` ${column} ${rowNames[rowOf[at]]} ${values[at]}\n`;
    yield lines;
  }
  if (inIntegers) yield " MARKER 'MARKER' 'INTEND'\n";
  const offset = parts[0].constant;
  yield `${offset === 0 ? "" : ` ${UNIT_COLUMN} ${rowNames[0]} ${offset}\n`}RHS\n`;
  for (const [row, { constant }] of parts.entries())
    if (row > 0 && constant !== 0) yield ` RHS ${rowNames[row]} ${-constant}\n`;
  yield `BOUNDS\n${offset === 0 ? "" : boundsOf(UNIT_COLUMN, 1, 1, false)}`;
  for (const index of used) {
    const [lower, upper, isInteger] = [variables.lower[index], variables.upper[index], variables.integer[index] === 1];
    if (lower !== 0 || upper !== Infinity || isInteger) yield boundsOf(name(index), lower, upper, isInteger);
  }
  yield "ENDATA\n";
}
