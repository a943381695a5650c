/** `cover where` with integers falls into slices: one for each choice of those that its constraints allow. Their ranges are finite. */

import {
  atScenario,
  type CoverOf,
  hasRole,
  type Interval,
  largestTerm,
  type Model,
  mentions,
  NOMINAL,
  type Point,
  ROUNDING,
  rangeOf,
  shapesCover,
  sidesOf,
  substituter,
  subtract,
  wholeCoordinates,
} from "@irop/model";
import { ChartFunction } from "./box-bound.ts";
import { whereRegion } from "./designed.ts";
import { finiteRegion, type LinearSolver } from "./region.ts";
import type { WholeSlice } from "./whole-scenarios.ts";

export function* whereSlices(model: Model, plan: Point, solve: LinearSolver): Generator<WholeSlice> {
  const { cover, coordinates, variables } = model;
  const isHeld = shapesCover(variables);
  const held = substituter((index) => (isHeld(index) ? plan[index] : undefined));
  const rows = (cover as CoverOf<"where">).constraints
    .filter(({ body }) => mentions(body, hasRole(variables, "uncertain")))
    .map((row) => ({ ...row, body: held(row.body) }));
  // Rounding must not lose a scenario on the edge.
  const sides = rows.flatMap(sidesOf).map((body) => subtract(body, ROUNDING * largestTerm(body, variables.start)));
  const limits = new ChartFunction(sides, { variables: coordinates });
  const places = [...coordinates.keys()].filter((k) => variables.integer[coordinates[k]]);
  const [wholes, others] = [wholeCoordinates(model), coordinates.filter((index) => !variables.integer[index])];

  function sliceAt(values: number[]): WholeSlice {
    const whole = { coordinates: wholes, values };
    if (others.length === 0) return { whole, region: finiteRegion([NOMINAL], variables.start) };
    const rest = rows.map((row) => ({ ...row, body: atScenario(whole)(row.body) }));
    return { whole, region: whereRegion({ ...model, coordinates: others }, rest, plan, solve) };
  }

  function* from(box: readonly Interval[], values: number[]): Generator<WholeSlice> {
    const narrowed = limits.contract(box);
    if (narrowed === undefined) return;
    const at = places.at(values.length);
    if (at === undefined) {
      yield sliceAt(values);
      return;
    }
    const [least, most] = [Math.ceil(narrowed[at][0]) + 0, Math.floor(narrowed[at][1])];
    for (let value = least; value <= most; value += 1)
      yield* from(narrowed.with(at, [value, value]), [...values, value]);
  }

  yield* from(
    coordinates.map((index) => rangeOf(model, index)),
    [],
  );
}
