/** CPLEX LP format. Numbers are written with every digit. */
import { type LinearParts, linearParts } from "@irop/model";
import { commentText, type Export, usedVariables } from "./export.ts";
import { LONGEST, NAMING_NOTE, NameBook, safeVariableNames } from "./safe-names.ts";

const WIDTH = 200;

/** Not every reader takes a constant in the objective, or an empty row, so a column fixed at 1 carries them. */
export const UNIT_COLUMN = "#one";

function* terms({ variables, weights }: LinearParts, sign: number, name: (index: number) => string): Generator<string> {
  let line = "";
  for (let k = 0; k < variables.length; k += 1) {
    const weight = sign * weights[k];
    line += weight < 0 ? " - " : " + ";
    if (Math.abs(weight) !== 1) line += `${Math.abs(weight)} `;
    line += name(variables[k]);
    if (line.length < WIDTH) continue;
    yield `${line}\n`;
    line = "";
  }
  yield line;
}

function boundsOf(name: string, lower: number, upper: number): string {
  if (lower === upper) return ` ${name} = ${lower}\n`;
  if (lower === -Infinity) return upper === Infinity ? ` ${name} free\n` : ` -inf <= ${name} <= ${upper}\n`;
  return upper === Infinity ? ` ${name} >= ${lower}\n` : ` ${lower} <= ${name} <= ${upper}\n`;
}

/** The problem must be linear. */
export function* writeLp({ problem, objectiveName, maximize, notes }: Export): Generator<string> {
  const { variables, rows } = problem;
  const name = safeVariableNames(variables, LONGEST.lp);
  const rowNames = new NameBook(LONGEST.lp);
  const objective = linearParts(problem.objective);
  const sign = maximize ? -1 : 1;
  const isBare = (parts: LinearParts): boolean => parts.variables.length === 0;
  const needsOne =
    objective.constant !== 0 ||
    isBare(objective) ||
    rows.length === 0 ||
    rows.some(({ body }) => isBare(linearParts(body)));

  for (const note of [...notes, NAMING_NOTE]) yield `\\ ${commentText(note)}\n`;
  yield `${maximize ? "Maximize" : "Minimize"}\n ${rowNames.add(objectiveName)}:`;
  yield* terms(objective, sign, name);
  if (needsOne) yield ` ${sign * objective.constant < 0 ? "-" : "+"} ${Math.abs(objective.constant)} ${UNIT_COLUMN}`;
  yield `\nSubject To\n${rows.length === 0 ? ` ${UNIT_COLUMN}.row: ${UNIT_COLUMN} = 1\n` : ""}`;
  for (const row of rows) {
    const parts = linearParts(row.body);
    // A row that starts with a minus was most likely written as ≥.
    const turn = parts.weights[0] < 0 ? -1 : 1;
    yield ` ${rowNames.add(row.name)}:${isBare(parts) ? ` 0 ${UNIT_COLUMN}` : ""}`;
    yield* terms(parts, turn, name);
    yield ` ${row.equality ? "=" : turn < 0 ? ">=" : "<="} ${0 - turn * parts.constant}\n`;
  }
  const used = usedVariables(problem);
  yield `Bounds\n${needsOne ? boundsOf(UNIT_COLUMN, 1, 1) : ""}`;
  for (const index of used) {
    if (variables.lower[index] !== 0 || variables.upper[index] !== Infinity)
      yield boundsOf(name(index), variables.lower[index], variables.upper[index]);
  }
  const whole = used.filter((index) => variables.integer[index]);
  if (whole.length > 0) yield "Generals\n";
  for (const index of whole) yield ` ${name(index)}\n`;
  yield "End\n";
}
