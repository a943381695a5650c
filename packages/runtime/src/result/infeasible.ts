/** What a result says when no decision works. */

import { meritTask } from "@irop/compiler";
import { indicesWithRole, isOwnRow } from "@irop/model";
import { ceilingOf, type Findings } from "@irop/questions";
import type { Session } from "@irop/solvers";
import type { Result } from "./result.ts";
import { RowJudge } from "./row-judge.ts";

/** For a plan that is held whole. */
function violatedBy({ model, budgets }: Findings, session: Session): Result["violated"] {
  const { variables } = meritTask(model, []);
  const isHeld = (index: number): boolean => variables.lower[index] === variables.upper[index];
  if (model.fixed.size === 0 || !indicesWithRole(variables, "var").every(isHeld)) return undefined;
  const ceilings =
    budgets?.ceilings ??
    (model.question === "inverse" ? model.objectives.map((objective) => ceilingOf(objective, undefined)) : []);
  const nominal = { coordinates: model.coordinates, values: model.coordinates.map((index) => variables.start[index]) };
  const { violated } = new RowJudge(model, ceilings, variables.start.slice(0, variables.count), session).judge(nominal);
  return Object.keys(violated).length > 0 ? violated : undefined;
}

export function whyInfeasible(findings: Findings, session: Session): Partial<Result> {
  const { conflict = [], repairs } = findings;
  const sides = repairs?.list.flatMap(({ name, side }) => (side ? [[name, side]] : [])) ?? [];
  const violated = violatedBy(findings, session);
  return {
    conflict: [...new Set(conflict.map(({ name }) => name))].filter(isOwnRow(findings.model)),
    ...(repairs && { repairs: Object.fromEntries(repairs.list.map(({ name, amount }) => [name, amount])) }),
    ...(repairs?.isTogether && { repairsTogether: true }),
    ...(sides.length > 0 && { repairSides: Object.fromEntries(sides) }),
    ...(violated && { violated }),
  };
}
