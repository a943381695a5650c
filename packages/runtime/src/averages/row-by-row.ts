import { budgetName, isAveraged, type Model, substituter } from "@irop/model";
import type { Result } from "../result/result.ts";

/**
 * A model with averages, as it is in one scenario: each objective as though that were the whole history. A constraint or a budget on
 * an average says nothing of one scenario, so it is left out.
 */
export function rowByRow(model: Model): Model {
  const bodies = new Map(model.averages?.map(({ index, body }) => [index, body]));
  const inRow = substituter((index) => bodies.get(index));
  return {
    ...model,
    averages: undefined,
    cover: { ...model.cover, doubt: undefined },
    constraints: model.constraints.filter((row) => !isAveraged(model, row)),
    objectives: model.objectives.map((objective) =>
      isAveraged(model, objective)
        ? { ...objective, body: inRow(objective.body), budget: { kind: "none" } }
        : objective,
    ),
    reported: model.reported?.map((own) => ({ ...own, bodies: own.bodies.map(inRow) })),
  };
}

/** The claims of a result that are about single scenarios. */
export function withoutAveragedLimits(result: Result, model: Model): Result {
  const objectives = model.objectives.map((objective) => {
    const own = result.objectives[objective.name];
    return [objective.name, isAveraged(model, objective) ? { ...own, limit: null, worst: null } : own];
  });
  const averaged = new Set([
    ...model.constraints.filter((row) => isAveraged(model, row)).map(({ name }) => name),
    ...model.objectives.filter((row) => isAveraged(model, row)).map(budgetName),
  ]);
  const binding = result.binding.filter(({ constraint }) => !averaged.has(constraint));
  return { ...result, objectives: Object.fromEntries(objectives), binding };
}
