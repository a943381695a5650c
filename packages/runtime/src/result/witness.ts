/** The witness of a bound, in the names of the model. */

import { indicesWithRole, type Model, type Point } from "@irop/model";
import { type Findings, rowKeys } from "@irop/questions";
import { rowsOfBound } from "@irop/verify";
import { named } from "./build.ts";
import type { Result, Values } from "./result.ts";

/** A point's decisions and recourse, measured from 0 and not from far origins. */
function storedPoint(model: Model, point: Point, origins: ReadonlyMap<number, number> | undefined): Values {
  const valueAt = (index: number): number => point[index] + (origins?.get(index) ?? 0);
  const indices = (["var", "design", "recourse"] as const).flatMap((role) => indicesWithRole(model.variables, role));
  return named(
    model,
    indices.filter((index) => valueAt(index) !== 0),
    valueAt,
  );
}

export function witnessOf(
  { model, checked, budgets }: Findings,
  origins?: ReadonlyMap<number, number>,
): Result["witness"] {
  if (checked === undefined) return undefined;
  const { witness, ceilings, radius, rival } = checked;
  const { variables, objectives } = model;
  const keys = rowKeys(rowsOfBound(model, ceilings));
  const optima = objectives.flatMap(({ name }, k) => {
    const point = budgets?.points?.[k];
    return point ? [[name, storedPoint(model, point, origins)]] : [];
  });
  return {
    ...(radius !== undefined && { radius }),
    ...(model.fixed.size > 0 && { held: true }),
    ...(optima.length > 0 && { optima: Object.fromEntries(optima) }),
    scenarios: witness.scenarios.map(({ coordinates, values }) =>
      named(model, coordinates, (index, k) => values[k] - variables.start[index]),
    ),
    rows: witness.terms.map(({ row, scenario, multiplier }) => ({
      constraint: keys[row],
      ...(scenario !== undefined && { scenario }),
      multiplier,
    })),
    ...(rival && { rival: storedPoint(model, rival, origins) }),
  };
}
