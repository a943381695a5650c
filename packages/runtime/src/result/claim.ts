/** Reads a result of the right shape back as the claim that it makes. */

import { planVariables } from "@irop/compiler";
import { refuseFile } from "@irop/formats";
import {
  type Claim,
  type CoverSpec,
  costOfValue,
  coverWord,
  type Group,
  hasRadius,
  type Interval,
  type Model,
  nameOf,
  type Objective,
  type Point,
  type ScenarioSet,
  traitsOf,
  withDefined,
} from "@irop/model";
import { extended } from "@irop/relaxation";
import { storedRules, storedValues } from "./plan.ts";
import { type Amount, type CoverResult, fromAmount, type Result, type Values } from "./result.ts";

export interface StoredClaim {
  /** The model with the result's own cover, where the result says all there is to know of that. */
  readonly model: Model;
  readonly plan: Point;
  readonly ceilings: Claim["ceilings"];
  /** None for a set that the result only measures. */
  readonly sets: readonly ScenarioSet[];
  readonly optimum?: number;
  /** The ceiling that each objective's `worst` stands for. */
  readonly worsts: Claim["ceilings"];
  readonly merit?: number;
}

const SAME_COVER = "Give the same --cover as when it was solved.";

export function claimOfResult(written: Model, stored: unknown, origin: string): StoredClaim {
  const refuse = (message: string, hint?: string): never => refuseFile(origin, message, hint);
  const result = stored as Partial<Result>;
  const { variables, coordinates } = written;
  const plan = extended(variables.start.subarray(0, variables.count), { variables: planVariables(written) });
  const chosen = [...storedValues(written, "var", stored, origin), ...storedValues(written, "design", stored, origin)];
  const { nominals, slopes } = storedRules(written, stored, origin);
  for (const [index, value] of [...chosen, ...nominals]) plan[index] = value;
  plan.set(slopes, variables.count);
  withDefined(written, plan);
  if (written.follows?.size && result.cover && !result.rules)
    refuse('This result has no "rules", and the model has recourse with affine(…).');
  const cover = result.cover ?? refuse("This result has no cover, so it makes no claim to check.");
  const [seed, drawnBy] = [result.history?.seed, written.history?.seed];
  if (typeof seed === "number" && drawnBy !== undefined && seed !== drawnBy && traitsOf(written.cover).isLearnt)
    refuse(`This result's history was sampled with another seed than ${drawnBy}.`, `Give --seed ${seed}.`);
  const amount = (value: Amount | undefined, what: string): number =>
    fromAmount(value ?? refuse(`This result gives no number for ${what}.`));
  const each = (values: Values<Amount> | undefined, what: string): number[] =>
    coordinates.map((index) => amount(values?.[nameOf(variables, index)], `${what} of ${nameOf(variables, index)}`));
  const ordered = (sides: Interval[]): ScenarioSet =>
    sides.every(([lower, upper]) => lower <= upper)
      ? { kind: "box", sides }
      : refuse("In this result's cover a lower end is above the upper.");

  const shapeOf = (stated: Pick<CoverResult, "kind" | "norm" | "gamma"> | undefined): CoverSpec | undefined => {
    if (stated?.kind === "budgeted") return { kind: "budgeted", gamma: amount(stated.gamma, "gamma") };
    return stated?.kind === "ball" ? { kind: "ball", norm: amount(stated.norm, "the norm") } : undefined;
  };
  const groupOf = (group: Group, k: number): Group => {
    const stated = cover.groups?.[k];
    const own = shapeOf(stated) ?? group.cover;
    return own.kind === stated?.kind && String(stated.over) === String(group.names)
      ? { ...group, cover: own }
      : refuse(`The groups of this result's cover are not those of ${written.name}.`, SAME_COVER);
  };
  const inGroups = (groups: readonly Group[]): CoverSpec =>
    cover.groups?.length === groups.length
      ? { kind: "groups", groups: groups.map(groupOf) }
      : refuse(`The groups of this result's cover are not those of ${written.name}.`, SAME_COVER);
  const own =
    cover.kind === "groups" && written.cover.kind === "groups" ? inGroups(written.cover.groups) : shapeOf(cover);
  const model = own ? { ...written, cover: own } : written;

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
      return coordinates.length === 1 && cover.intervals
        ? cover.intervals.map(([lower, upper]) => ordered([[fromAmount(lower), fromAmount(upper)]]))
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
          axes: each(cover.axes, "the axis"),
        },
      ];
    if (cover.kind !== coverWord(model.cover) || (cover.kind === "ellipsoid" && !hasRadius(model.cover)))
      refuse(`This result is for cover ${cover.kind}, which the model does not have.`, SAME_COVER);
    if (cover.kind === "scenarios")
      return [{ kind: "rows", rows: rowsLabelled(cover.scenarios ?? refuse("This result lists no scenarios.")) }];
    return [
      hasRadius(model.cover) ? { kind: "radius", radius: amount(cover.radius, "the radius") } : { kind: "design" },
    ];
  };
  const stranger = Object.keys(result.objectives ?? {}).find(
    (name) => !model.objectives.some((objective) => objective.name === name),
  );
  if (stranger !== undefined) refuse(`This result is from another model: ${model.name} has no objective ${stranger}.`);
  const ceilingsFrom = (field: "limit" | "worst"): Claim["ceilings"] =>
    model.objectives.map((objective) => {
      const value = result.objectives?.[objective.name]?.[field] ?? undefined;
      return value === undefined ? value : costOfValue(objective, fromAmount(value));
    });
  // A result that was solved with no budget has neither a limit nor an optimum to measure one from.
  const hasLostLimit = ({ name, budget }: Objective): boolean => {
    const { limit, optimum } = result.objectives?.[name] ?? {};
    const isOwed = budget !== undefined && budget.kind !== "none" && model.question === "inverse";
    return isOwed && (limit === undefined || (limit === null && optimum !== null && result.merit !== null));
  };
  const lost = model.objectives.find(hasLostLimit);
  if (lost)
    refuse(
      `This result gives no limit for "${lost.name}", which has a budget.`,
      "To check the constraints alone, give --budget none.",
    );
  return {
    worsts: ceilingsFrom("worst"),
    merit: typeof result.merit === "number" && result.standardError === undefined ? result.merit : undefined,
    model,
    plan,
    ceilings: ceilingsFrom("limit"),
    sets: setsOf(),
    optimum: result.objectives?.[model.objectives[0]?.name]?.optimum ?? undefined,
  };
}
