import { addAuxiliary, copyVariables, type Expr, isLinear, mentions, SumBuilder } from "@irop/model";
import { type FiniteRow, NODE_KEYS, type Problem, Relaxation, TapedProblem } from "@irop/relaxation";

/** A finite problem on its way to a file. */
export interface Export {
  readonly problem: Problem;
  readonly objectiveName: string;
  /** Whether the user maximises, and so wants minus the problem's objective. */
  readonly maximize: boolean;
  /** Lines for the file's opening comment. */
  readonly notes: readonly string[];
}

/** A writer yields its text piece by piece, so that a large file is never whole in memory. */
export type Writer = (exported: Export) => Iterable<string>;

/** The variables that a file must declare: the decisions, and any other that some row or the objective holds. */
export function usedVariables({ variables, rows, objective }: Problem): Int32Array {
  const used = variables.role.subarray(0, variables.count).map((role) => Number(role === 0));
  const mark = (index: number): boolean => {
    used[index] = 1;
    return false;
  };
  for (const { body } of [...rows, { body: objective }]) mentions(body, mark);
  const indices = new Int32Array(used.reduce((count, flag) => count + flag, 0));
  for (let index = 0, at = 0; index < used.length; index += 1) if (used[index]) indices[at++] = index;
  return indices;
}

/** The same problem with linear rows only, if |·| and max are all that stand in the way. */
export function asLinear(problem: Problem): Problem | undefined {
  if (isLinear(problem.objective) && problem.rows.every(({ body }) => isLinear(body))) return problem;
  const taped = new TapedProblem(problem);
  const { lp, polyhedral } = new Relaxation(taped, taped.plainRanges());
  if (!polyhedral) return undefined;
  const variables = copyVariables(problem.variables);
  const indices = lp.columnKeys.map((key, column) =>
    key < NODE_KEYS ? key : addAuxiliary(variables, `aux${column}`, lp.lower[column], lp.upper[column]),
  );
  const form = (entries: Iterable<[number, number]>, factor: number, offset: number): Expr =>
    [...entries]
      .reduce(
        (sum, [column, value]) => sum.addMonomial(factor * value, indices[column]),
        new SumBuilder().addConstant(offset),
      )
      .build();
  const rows = lp.rowLower.map((lower, row): FiniteRow => {
    const upper = lp.rowUpper[row];
    const body = upper < Infinity ? form(lp.entries(row), 1, -upper) : form(lp.entries(row), -1, lower);
    return { name: problem.rows[row]?.name ?? `link${row}`, body, equality: lower === upper };
  });
  return { variables, rows, objective: form(lp.cost.entries(), 1, lp.offset) };
}

/** CBC takes the rest of a much longer line for data. */
const LONGEST_COMMENT = 500;

/** Users' text in a comment must stay on its line. */
export const commentText = (text: string): string => text.replace(/[^\x20-\x7e]/g, "?").slice(0, LONGEST_COMMENT);
