/**
 * The fewest rows whose easing gives an answer. The least total easing gives a first set, which is thinned. Any set must take a row of
 * each conflict, so the least that hits those known is a bound (the implicit hitting sets of Moreno-Centeno and Karp).
 */

import { LinearProgram } from "@irop/model";
import { leastConflict } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import type { Easer } from "./easing.ts";

function leastHittingSet(conflicts: readonly (readonly string[])[], session: Session): string[] | undefined {
  const lp = new LinearProgram();
  const columns = new Map([...new Set(conflicts.flat())].map((name) => [name, lp.addColumn(0, 1, true)]));
  lp.cost.fill(1);
  for (const conflict of conflicts)
    lp.addRow(
      conflict.map((name) => [columns.get(name) as number, 1]),
      1,
      Infinity,
    );
  const { x, status } = session.solveLinear(lp);
  return x && status === "optimal"
    ? [...columns].filter(([, column]) => x[column] > 0.5).map(([name]) => name)
    : undefined;
}

/** `conflict` is one that is known. The set is not shown to be least if the time ends first. */
export function leastSet(
  ease: Easer,
  names: readonly string[],
  conflict: readonly string[],
  session: Session,
): { names: string[]; isLeast: boolean } | undefined {
  const easedIn = (chosen: readonly string[]): string[] | undefined => {
    const amounts = session.expired ? undefined : ease(chosen, session)?.amounts;
    return amounts && [...amounts.keys()];
  };
  let best = easedIn(names);
  if (best === undefined) return undefined;
  for (const name of best)
    if (best.length > 2 && best.includes(name)) best = easedIn(best.filter((other) => other !== name)) ?? best;

  const without = (left: readonly string[]): string[] => {
    const gone = new Set(left);
    return names.filter((name) => !gone.has(name));
  };
  const isConflict = (kept: readonly string[]): boolean => {
    const outcome = session.expired ? undefined : ease(without(kept), session);
    return outcome !== undefined && !outcome.amounts;
  };
  // No single row will do.
  for (const conflicts = [conflict]; best.length > 2; ) {
    const chosen = leastHittingSet(conflicts, session);
    if (chosen && chosen.length >= best.length) break;
    const outcome = chosen && ease(chosen, session);
    if (!chosen || !outcome) return { names: best, isLeast: false };
    if (outcome.amounts) return { names: chosen, isLeast: true };
    const rest = without(chosen);
    conflicts.push(
      outcome.conflict ? rest.filter((name) => outcome.conflict?.has(name)) : leastConflict(rest, isConflict, session),
    );
  }
  return { names: best, isLeast: true };
}
