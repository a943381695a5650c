/** The rows of a history as mixed-integer programs, each with a switch for every row of a batch. */

import { type Reduced, scenarioProgram, scenarioRows, type Task } from "@irop/compiler";
import { affineGradient, type Bounds, type History, hasRole, variablesOf, ZERO } from "@irop/model";
import { narrowByLp } from "@irop/optimise";
import { Relaxation, TapedProblem } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { fact } from "../../solve/facts.ts";
import { type Context, type Declined, unless, unlessGoal } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";

/** In entries of the program. A larger history is taken in batches, whose bounds add up. */
const MOST_ENTRIES = 60_000;

/** The bounds that the nominal rows put on the variables that an uncertain parameter multiplies. */
export function boundsAtNominal({ task, problem }: Reduced, session: Session): Bounds {
  const taped = new TapedProblem({ ...problem, objective: ZERO });
  const { tape } = taped;
  const ranges = taped.tightRanges();
  const isUncertain = hasRole(task.variables, "uncertain");
  const involved = scenarioRows(task).flatMap(({ body }) =>
    (affineGradient(body, isUncertain)?.factors ?? [body]).flatMap((factor) => variablesOf(factor)),
  );
  const isInvolved = new Set(involved);
  const leaves = tape.leaves.filter((leaf) => isInvolved.has(tape.datum[leaf]));
  if (!ranges.empty && leaves.length > 0)
    narrowByLp(new Relaxation(taped, ranges.copy(), { continuous: true }), leaves, Infinity, ranges, session);
  const bounds = { lower: problem.variables.lower.slice(), upper: problem.variables.upper.slice() };
  for (const leaf of ranges.empty ? [] : leaves)
    [bounds.lower[tape.datum[leaf]], bounds.upper[tape.datum[leaf]]] = ranges.of(leaf);
  return bounds;
}

export const batchesOf = fact((task: Task): number[][] => {
  const rows = [...(task.model.history as History).rows.keys()];
  const entries = scenarioRows(task).reduce((sum, { body }) => sum + variablesOf(body).length + 1, 0);
  const count = Math.max(1, Math.ceil((entries * rows.length) / MOST_ENTRIES));
  return Array.from({ length: count }, (_, batch) => rows.filter((row) => row % count === batch));
});

const boundsOf = fact(
  ({ incumbent, whole }: Context): Bounds => boundsAtNominal(incumbent.reduced, timeFor("big-M bounds", whole)),
);

type Program = ReturnType<typeof scenarioProgram>;

export const programFor = (context: Context, batch: readonly number[]): Program =>
  scenarioProgram(context.incumbent.reduced, boundsOf(context), batch);

export const firstProgramOf = fact((context: Context): Program => programFor(context, batchesOf(context.task)[0]));

export const unlessOneBatch = (task: Task): Declined | undefined =>
  unlessGoal("share", task) ?? unless(batchesOf(task).length === 1, "the history is too long for one program");

export const NO_BIG_M =
  "A decision that an uncertain parameter multiplies has no bound, so no big M is known to be large enough.";
