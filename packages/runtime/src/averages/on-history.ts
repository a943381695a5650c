/** The averages of a plan on the history as it is, from their definitions. */

import { nameAt, type Place } from "@irop/averages";
import { planVariables, underRules } from "@irop/compiler";
import {
  evaluate,
  type History,
  indicesWithRole,
  isFreeRecourse,
  type Model,
  nameOf,
  type Point,
  tailMean,
  withDefined,
  withValues,
} from "@irop/model";
import type { Values } from "../result/result.ts";

/** A point with the decisions that some values name. */
export function pointNamed(model: Model, values: Values): Point {
  const variables = planVariables(model);
  const given = (index: number): number => {
    const name = nameOf(variables, index);
    return Object.hasOwn(values, name) ? values[name] : 0;
  };
  return withDefined(
    model,
    withValues(variables.start.slice(0, variables.count), indicesWithRole(variables, "var"), given),
  );
}

/** The plan at ū, with each average at its value. `values` are the decisions of an extensive form; recourse that they lack has no value. */
export function pointOnHistory(model: Model, values: Values): Point {
  const { averages = [], history, coordinates, variables } = model;
  const point = pointNamed(model, values);
  const recourse = indicesWithRole(variables, "recourse").filter(isFreeRecourse(model));
  const names = recourse.map((index) => nameOf(variables, index));
  const bodies = averages.map(({ body }) => underRules(model, body));
  const moveTo = (place: Place): void => {
    for (const [k, index] of coordinates.entries())
      point[index] = place === "nominal" ? variables.start[index] : (history as History).rows[place][k];
    for (const [k, index] of recourse.entries()) point[index] = values[nameAt(names[k], place)] ?? Number.NaN;
  };
  const byRow = Array.from(history?.rows.keys() ?? [], (row) => {
    moveTo(row);
    return bodies.map((body) => evaluate(body, point));
  });
  moveTo("nominal");
  for (const [k, { index, kind, level }] of averages.entries())
    point[index] =
      kind === "nominal"
        ? evaluate(bodies[k], point)
        : tailMean(
            level,
            byRow.map((own) => own[k]),
            (history as History).weights,
          );
  return point;
}
