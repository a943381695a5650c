/** A task at ū as a bare linear program, for questions that solve it many times over. */

import { nominalProblem, type Task } from "@irop/compiler";
import { constantOf, isLinear, LinearProgram, linearParts, type Point, withValues } from "@irop/model";

export interface NominalProgram {
  readonly lp: LinearProgram;
  /** For each variable that is in some row. */
  readonly columns: ReadonlyMap<number, number>;
  pointOf(x: Float64Array): Point;
  /** The names of the rows that have a multiplier. */
  namesIn(multipliers: Float64Array): Set<string>;
}

export function nominalProgram(task: Task): NominalProgram | undefined {
  const rows = task.cover.kind === "nominal" ? nominalProblem(task).rows : undefined;
  if (!rows?.every(({ body }) => isLinear(body) && Number.isFinite(constantOf(body)))) return undefined;
  const { lower, upper, integer, start, count } = task.variables;
  const [lp, columns] = [new LinearProgram(), new Map<number, number>()];
  for (const { body, equality } of rows) {
    const { constant, variables, weights } = linearParts(body);
    for (let k = 0; k < variables.length; k += 1) {
      const index = variables[k];
      if (!columns.has(index)) columns.set(index, lp.addColumn(lower[index], upper[index], integer[index] === 1));
      lp.push(columns.get(index) as number, weights[k]);
    }
    lp.endRow(equality ? -constant : -Infinity, -constant);
  }
  return {
    lp,
    columns,
    pointOf: (x) => withValues(start.subarray(0, count), [...columns.keys()], (_, column) => x[column]),
    namesIn: (multipliers) => new Set(rows.filter((_, row) => multipliers[row] !== 0).map(({ name }) => name)),
  };
}
