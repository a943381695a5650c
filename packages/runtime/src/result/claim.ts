/** Reads a stored result back as the claim that it makes. */

import { refuseFile } from "@irop/compiler";
import {
  type Claim,
  type CoverSpec,
  costOfValue,
  hasRadius,
  type Interval,
  type Model,
  nameOf,
  type Point,
  type ScenarioSet,
  withCover,
} from "@irop/model";
import { storedRules, storedValues } from "../input/plan.ts";
import { type Amount, fromAmount, type Result, type Values } from "./result.ts";

export interface StoredClaim {
  /** The model with the result's own cover, where the result says all there is to know of that. */
  readonly model: Model;
  readonly plan: Point;
  readonly ceilings: Claim["ceilings"];
  /** None for a set that the result only measures. */
  readonly sets: readonly ScenarioSet[];
  readonly optimum?: number;
}

export function claimOfResult(written: Model, stored: unknown, origin: string): StoredClaim {
  const refuse = (message: string, hint?: string): never => refuseFile(origin, message, hint);
  const result = stored as Partial<Result>;
  const { variables, coordinates } = written;
  const plan = variables.start.slice(0, variables.count);
  for (const [index, value] of [
    ...storedValues(written, "var", stored, origin),
    ...storedValues(written, "design", stored, origin),
    ...storedRules(written, stored, origin),
  ])
    plan[index] = value;
  if (written.ruled && result.cover && !result.rules)
    refuse('This result has no "rules", and the model has recourse with affine(…).');
  const cover = result.cover ?? refuse("This result has no cover, so it makes no claim to check.");
  const amount = (value: unknown, what: string): number =>
    typeof value === "number" || value === "inf" || value === "-inf"
      ? fromAmount(value)
      : refuse(`This result gives no number for ${what}.`);
  const size = (value: unknown, what: string): number =>
    amount(value, what) >= 0 ? amount(value, what) : refuse(`In this result ${what} is negative.`);
  const each = (values: Values<Amount> | undefined, what: string, read = amount): number[] =>
    coordinates.map((index) => read(values?.[nameOf(variables, index)], `${what} of ${nameOf(variables, index)}`));
  const ordered = (sides: Interval[]): ScenarioSet =>
    sides.every(([lower, upper]) => lower <= upper)
      ? { kind: "box", sides }
      : refuse("In this result's cover a lower end is above the upper.");

  const own: CoverSpec | undefined =
    cover.kind === "ball"
      ? { kind: "ball", norm: size(cover.norm, "the norm") }
      : cover.kind === "budgeted"
        ? { kind: "budgeted", gamma: size(cover.gamma, "gamma") }
        : undefined;
  if (own?.kind === "ball" && ![1, 2, Infinity].includes(own.norm))
    refuse("The norm of this result's cover must be 1, 2 or inf.");
  const model = own ? withCover(written, own) : written;

  const rowsLabelled = (labels: readonly string[]): number[] => {
    const [known, wanted] = [written.history?.labels ?? [], new Set(labels.map(String))];
    const present = new Set(known);
    const missing = [...wanted].find((label) => !present.has(label));
    if (missing !== undefined)
      refuse(`The history has no row "${missing}".`, "Give the same --history as when it was solved.");
    return [...known.keys()].filter((row) => wanted.has(known[row]));
  };
  const setsOf = (): ScenarioSet[] => {
    if (cover.kind === "nominal") return [{ kind: "radius", radius: 0 }];
    if (cover.kind === "range") return [{ kind: "range" }];
    if (cover.kind === "any")
      return coordinates.length === 1 && Array.isArray(cover.intervals)
        ? cover.intervals.map((ends) => ordered([[amount(ends?.[0], "an interval"), amount(ends?.[1], "an interval")]]))
        : [];
    if (cover.kind === "box") {
      const [lower, upper] = [each(cover.lower, "the lower end"), each(cover.upper, "the upper end")];
      return [ordered(lower.map((end, k) => [end, upper[k]]))];
    }
    if (cover.axes)
      return [
        {
          kind: "ellipsoid",
          centre: coordinates.map((index) => variables.start[index]),
          axes: each(cover.axes, "the axis", size),
        },
      ];
    if (cover.kind !== model.cover.kind || (cover.kind === "ellipsoid" && !hasRadius(model.cover)))
      refuse(
        `This result is for cover ${cover.kind}, which the model does not have.`,
        "Give the same --cover as when it was solved.",
      );
    if (cover.kind === "scenarios")
      return [
        {
          kind: "rows",
          rows: rowsLabelled(
            Array.isArray(cover.scenarios) ? cover.scenarios : refuse("This result lists no scenarios."),
          ),
        },
      ];
    return [hasRadius(model.cover) ? { kind: "radius", radius: size(cover.radius, "the radius") } : { kind: "design" }];
  };
  const stranger = Object.keys(result.objectives ?? {}).find(
    (name) => !model.objectives.some((objective) => objective.name === name),
  );
  if (stranger !== undefined) refuse(`This result is from another model: ${model.name} has no objective ${stranger}.`);
  const ceilings = model.objectives.map((objective) => {
    const limit = result.objectives?.[objective.name]?.limit;
    return limit === null || limit === undefined
      ? undefined
      : costOfValue(objective, amount(limit, `the limit of ${objective.name}`));
  });
  return {
    model,
    plan,
    ceilings,
    sets: setsOf(),
    optimum: result.objectives?.[model.objectives[0]?.name]?.optimum ?? undefined,
  };
}
