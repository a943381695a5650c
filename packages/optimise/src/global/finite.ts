/** Solves a finite problem: as one program where it is one, and else by spatial branch and bound. */

import type { Problem } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { type Candidate, isContradicted } from "../master/gap.ts";
import { Master, type MasterOptions } from "../master/master.ts";
import { PlainOracle } from "../master/oracle.ts";
import { isOneProgram, solveAsOneProgram } from "./one-program.ts";
import { isWorthBranching, searchSpatially } from "./spatial.ts";

export function searchFinite(master: Master, session: Session): void {
  if (isOneProgram(master, session)) solveAsOneProgram(master, session);
  if (isWorthBranching(master, session)) searchSpatially(master, session);
}

/** For a problem that has no uncertainty of its own. */
export function solveFinite(
  problem: Problem,
  session: Session,
  options: Pick<MasterOptions, "absoluteGap" | "below" | "start"> & { readonly gap: number },
): { best?: Candidate; bound: number } {
  const oracle = new PlainOracle(problem.objective);
  const master = new Master(problem, oracle, { ...options, gaps: { convex: options.gap, branching: options.gap } });
  master.admitTo(session);
  searchFinite(master, session);
  const [{ best }, bound] = [oracle, master.provenBound];
  if (best && (master.isEndless || isContradicted(bound, best))) return { best, bound: -Infinity };
  return { best, bound: Math.min(bound.value, best?.value ?? Infinity) };
}
