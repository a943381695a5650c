import { Relaxation } from "@irop/compiler";
import type { Session } from "../session.ts";
import { solveWithin } from "./cutting.ts";
import type { Gaps, Referee, SearchOutcome } from "./referee.ts";

/** A solver's integers are whole only to its tolerance, which a big M magnifies. With them held exactly, the rest is solved again. */
function polish(
  { taped, ranges }: Relaxation,
  point: Float64Array,
  referee: Referee,
  session: Session,
): Float64Array | undefined {
  const held = ranges.copy();
  for (const leaf of taped.tape.leaves.filter(taped.isInteger))
    held.narrow(leaf, point[taped.tape.datum[leaf]], point[taped.tape.datum[leaf]]);
  const rest = new Relaxation(taped, held.forward());
  const { x, duals } = session.solveLinear(rest.lp);
  if (x) referee.consider(rest.pointAt(x));
  return duals;
}

/** A problem that is its own relaxation takes one solve, and more only if the referee rejects the point. */
export function solveAsWritten(relaxation: Relaxation, referee: Referee, session: Session, gaps: Gaps): SearchOutcome {
  const isMixed = relaxation.lp.integer.includes(1);
  const gap = isMixed ? gaps.branching : gaps.convex;
  let outcome: SearchOutcome = { bound: -Infinity, gap };
  for (let attempt = 0; attempt < session.linear.attempts; attempt += 1) {
    const { status, x, bound, basis, duals } = solveWithin(relaxation.lp, 1e6, session, { gap: gap / 2, attempt });
    const point = x && relaxation.pointAt(x);
    if (point) referee.consider(point);
    const multipliers = (point && isMixed ? polish(relaxation, point, referee, session) : duals)?.map(Math.abs);
    if (status === "unbounded") return { bound: -Infinity, gap, diverged: true };
    // A solver that has found a point must not later be believed that there is none.
    if (status !== "infeasible" || attempt === 0)
      outcome = { bound: Math.max(bound, outcome.bound), gap, basis, multipliers };
    if (status !== "optimal" || outcome.bound >= referee.cutoff(gap)) break;
  }
  return outcome;
}
