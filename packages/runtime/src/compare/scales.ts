/** A model under a ball with other scales than its own. */

import { copyVariables, type History, type Model, substituter } from "@irop/model";
import { sumOf } from "./statistics.ts";

/** A file's common factor is 1 + u, so its scale is relative already. */
export const nominalSizes = ({ coordinates, variables, fileFlags }: Model): number[] =>
  coordinates.map((index) => (fileFlags?.together ? variables.scale[index] : Math.abs(variables.start[index])));

/** The root mean square of each number's error. */
export const deviationsIn = ({ rows, weights }: History, { coordinates, variables }: Model): number[] =>
  coordinates.map((index, k) =>
    Math.sqrt(sumOf(rows.map((values, row) => weights[row] * (values[k] - variables.start[index]) ** 2))),
  );

/** A number whose scale is 0 is certain, and so leaves every expression. */
function withoutCertain(model: Model): Model {
  const { scale, start } = model.variables;
  const certain = new Set(model.coordinates.filter((index) => scale[index] === 0));
  if (certain.size === 0) return model;
  const moves = (index: number): boolean => !certain.has(index);
  const held = substituter((index) => (moves(index) ? undefined : start[index]));
  return {
    ...model,
    coordinates: model.coordinates.filter(moves),
    constraints: model.constraints.map((row) => ({ ...row, body: held(row.body) })),
    objectives: model.objectives.map((objective) => ({ ...objective, body: held(objective.body) })),
    follows: model.follows && new Map([...model.follows].map(([index, numbers]) => [index, numbers.filter(moves)])),
    start: model.follows?.size ? undefined : model.start,
  };
}

/** `scales` are those of the coordinates. The model's cover is a ball, which needs neither a history nor distributions. */
export function withScales(model: Model, scales: readonly number[]): Model {
  const variables = copyVariables(model.variables);
  for (const [k, index] of model.coordinates.entries()) variables.scale[index] = scales[k];
  const bare = { history: undefined, laws: new Map(), jointNormals: [], reported: undefined };
  if (!model.averages?.length) return withoutCertain({ ...model, ...bare, variables });
  // A number with no margin still varies in the averages, so its range holds it in the cover.
  for (const index of model.coordinates.filter((own) => variables.scale[own] === 0))
    [variables.scale[index], variables.lower[index], variables.upper[index]] = [
      1,
      variables.start[index],
      variables.start[index],
    ];
  return { ...model, ...bare, history: model.history, variables };
}
