/** Solves with the plan held, which find what its averages and its recourse come to. */

import { extensiveForm, SERVING } from "@irop/averages";
import { meritTask, writtenPlan } from "@irop/compiler";
import {
  copyVariables,
  costOfValue,
  evaluate,
  hasRole,
  type Model,
  mentions,
  nameOf,
  type Objective,
  total,
  variableCost,
  withCeilingsAsConstraints,
} from "@irop/model";
import { withPlan } from "../result/plan.ts";
import { type Amount, fromAmount, type Result, type Values } from "../result/result.ts";
import { rowByRow } from "./row-by-row.ts";

export const withPlanOf = (written: Model, plan: Result): Model =>
  withPlan({ ...written, only: undefined, start: undefined, prefersMargins: undefined }, plan, "result");

/** The least sum of the objectives of an extensive form, with none above its limit. One with recourse has no value but at ū. */
export function leastWithin(form: Model, limits: Values<Amount | null>): Model {
  const isPlain = ({ body }: Objective): boolean => !mentions(body, hasRole(form.variables, "recourse"));
  const valued = form.objectives.filter((objective) => form.question === "nominal" || isPlain(objective));
  const ceilings = form.objectives.map((objective) => {
    const limit = limits[objective.name];
    return typeof limit === "number" ? costOfValue(objective, limit) : undefined;
  });
  return {
    ...withCeilingsAsConstraints(form, ceilings),
    objectives: [{ name: SERVING, maximize: false, body: total(valued.map(variableCost)) }, ...form.objectives],
  };
}

/** The form of the history as it is, for `find nominal`. Its budgets bind the recourse as they do in the model's own question. */
export function asItIs(model: Model): Model {
  const form = extensiveForm({ ...model, cover: { ...model.cover, doubt: undefined } }).model;
  return { ...form, question: "nominal", radius: undefined, serviceLevel: undefined, overCover: undefined };
}

/** The problem of one scenario. Outside the rows of the history, an average does not say which recourse is best. */
export function inOneScenario(model: Model, scenario: Values<Amount> = {}): Model {
  const variables = copyVariables(model.variables);
  for (const index of model.coordinates)
    variables.start[index] = fromAmount(scenario[nameOf(variables, index)] ?? variables.start[index]);
  const bare = {
    history: undefined,
    laws: new Map(),
    jointNormals: [],
    radius: undefined,
    serviceLevel: undefined,
    overCover: undefined,
  };
  // A rule is measured from ū, so its nominal value moves with that.
  const { rules } = writtenPlan(model, meritTask(model, []).variables.start);
  const fixed = new Map([
    ...model.fixed,
    ...[...(rules ?? [])].map(([index, rule]): [number, number] => [index, evaluate(rule, variables.start)]),
  ]);
  return { ...rowByRow(model), ...bare, variables, fixed, question: "nominal" };
}
