/**
 * Where min and max have changed places, the recourse that is chosen now has many worst scenarios. Recourse that waits
 * does better in all of them but their saddle point, so that is the one to show.
 */

import { decisionsOf, type Reduced, withFixed } from "@irop/compiler";
import { hasRole, largestTerm, mentions, type Point, type Row, type Scenario } from "@irop/model";
import { MINIMAX } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { dualScenarios } from "./dual-scenarios.ts";

/** By row of the task, for those that limit the point. */
export function saddleScenarios({ task, cover }: Reduced, point: Point, session: Session): Map<number, Scenario> {
  const design = cover.design.map((index) => point[index]);
  if (
    !task.reductions.some(({ name }) => name === MINIMAX.name) ||
    !design.every((size) => size > 0 && size < Infinity)
  )
    return new Map();
  const held = decisionsOf(task.variables, point);
  if (task.level !== undefined) held.set(task.level, point[task.level]);
  const onCover = { ...task, design, variables: withFixed(task.variables, held) };
  const isAdjusting = (index: number): boolean => task.rules?.has(index) === true;
  const weightOf = ({ body }: Row): number =>
    mentions(body, isAdjusting) && mentions(body, hasRole(task.variables, "uncertain"))
      ? largestTerm(body, point) || 1
      : 0;
  const goal = { weightOf, surplus: { most: 1, refuting: 1 } };
  return new Map(dualScenarios(goal, onCover, point, () => 0, session));
}
