/** Proofs that an objective has no lower limit. A solver's word, or a search that went far, is none. */

import { copyVariables, evaluate, negate, Op, type Point, subtract, summandsOf, total } from "@irop/model";
import { extended, type Problem, Relaxation, TapedProblem } from "@irop/relaxation";
import { isImprovingRay, recessionCone, type Session } from "@irop/solvers";
import type { Master } from "../master/master.ts";

/** A product of widths grows without limit along a ray on which their sum does, and none of them falls. */
function withoutLogarithms(problem: Problem, point: Point): Problem {
  const { summands } = summandsOf(problem.objective);
  const widths = summands.flatMap(([factor, term]) =>
    term.op === "call" && term.name === "log" && factor < 0 && evaluate(term.argument, point) > 0
      ? [term.argument]
      : [],
  );
  if (widths.length < summands.length) return problem;
  const rows = widths.map((width) => ({
    name: "width",
    body: subtract(evaluate(width, point), width),
    equality: false,
  }));
  return { ...problem, rows: [...problem.rows, ...rows], objective: negate(total(widths)) };
}

/** By a ray of a linear program: that of the problem itself, or of the problem with the decisions in its nonlinear terms held. */
function hasRay({ problem, options: { merit } }: Master, point: Point, session: Session): boolean {
  const variables = copyVariables(problem.variables);
  const taped = new TapedProblem({
    ...(merit?.kind === "volume" ? withoutLogarithms(problem, point) : problem),
    variables,
  });
  const { tape } = taped;
  const isFound = (): boolean => {
    const relaxation = new Relaxation(taped, taped.plainRanges(), { continuous: true });
    if (!relaxation.polyhedral || relaxation.undefined) return false;
    const cone = recessionCone(relaxation.lp);
    const { x } = session.solveLinear(cone);
    return x !== undefined && isImprovingRay(cone, x);
  };
  if (isFound()) return true;
  for (const [node, op] of tape.op.entries()) {
    for (const leaf of op > Op.sum ? tape.reach(node) : []) {
      const index = tape.datum[leaf];
      if (tape.op[leaf] === Op.variable && !merit?.design.includes(index))
        [variables.lower[index], variables.upper[index]] = [point[index], point[index]];
    }
  }
  return isFound();
}

export function isUnbounded(master: Master, session: Session): boolean {
  const { best, oracle, problem } = master;
  if (best === undefined) return false;
  master.isProvenUnbounded ||=
    best.value === -Infinity ||
    oracle.survivesWithoutLimit?.() === true ||
    (!oracle.addsRows && hasRay(master, extended(best.point, problem), session));
  master.takeBest();
  return master.isProvenUnbounded;
}
