import type { Point } from "@irop/model";
import type { Session } from "@irop/solvers";
import type { Master } from "./master.ts";
/**
 * The exchange method (Blankenship and Falk; with recourse, the column-and-constraint generation of Zeng and Zhao):
 * solve the master, let the oracle look for what its point violates, add that, and solve again.
 * Every search runs on this loop. They differ in how they solve the master, and in when they go on.
 */
export function exchange(
  master: Master,
  session: Session,
  solve: (round: number) => Point | undefined,
  goesOn: (addedRows: boolean, round: number) => boolean = (addedRows) => addedRows,
): void {
  for (let round = 0; !session.expired; round += 1) {
    const point = solve(round);
    if (!goesOn(point !== undefined && master.offer(point), round)) return;
  }
}
