/** A stored result of a model with averages, as one of the extensive form that it was solved in. */

import { extensiveForm, RADIUS } from "@irop/averages";
import { refuseFile } from "@irop/formats";
import {
  type CoverSpec,
  clamp,
  doubtOf,
  indicesWithRole,
  type Model,
  maximisesMerit,
  nameOf,
  type Objective,
} from "@irop/model";
import { named, parametersOf } from "../result/build.ts";
import { storedRules, storedValues } from "../result/plan.ts";
import { type Amount, type CoverResult, fromAmount, type Result, type Verification } from "../result/result.ts";
import { served } from "./written-terms.ts";

/** The model under the result's own cover and question, where that doubts the history. */
function asStated(written: Model, { cover, merit, auxiliary }: Result, origin: string): Model {
  const isTransport = cover?.kind === "wasserstein";
  if (!cover || !(isTransport || cover.around)) return { ...written, cover: { ...written.cover, doubt: undefined } };
  if (!written.history)
    refuseFile(origin, "This result's cover needs a history.", "Give the same --history as when it was solved.");
  const amount = (value: Amount | undefined, what: string): number =>
    fromAmount(value ?? refuseFile(origin, `This result gives no number for ${what}.`));
  const doubt = isTransport ? "wasserstein" : "around";
  const own: CoverSpec =
    cover.kind === "budgeted"
      ? { kind: "budgeted", gamma: amount(cover.gamma, "gamma"), doubt }
      : { kind: "ball", norm: amount(cover.norm, "the norm"), doubt };
  const radius = Math.max(amount(cover.radius, "the radius"), typeof merit === "number" ? merit : 0);
  const model: Model = {
    ...written,
    cover: own,
    merit: { kind: "radius" },
    overCover: undefined,
    serviceLevel: undefined,
  };
  const hasPrices = Object.hasOwn(auxiliary ?? {}, RADIUS);
  const sought: Model = {
    ...model,
    question: maximisesMerit(written) ? written.question : "inverse",
    radius: undefined,
  };
  const isSought =
    (merit ?? undefined) !== undefined && (!isTransport || (hasPrices && extensiveForm(sought).radius === undefined));
  if (isSought) return sought;
  // A radius of 0 has a form with no prices, and an endless one works only at a price of 0.
  return {
    ...model,
    question: "robust",
    radius: hasPrices ? clamp(radius, Number.MIN_VALUE, Number.MAX_VALUE) : radius,
  };
}

function coverOf(model: Model, form: Model, { cover }: Result): Result["cover"] {
  if (!cover || !doubtOf(model)) return cover;
  if (!maximisesMerit(form) && form.radius === undefined) return { kind: "range" };
  const shapeOf = (own: CoverSpec): Pick<CoverResult, "kind" | "norm" | "gamma"> => ({
    kind: own.kind,
    ...parametersOf(own),
  });
  const groups =
    form.cover.kind === "groups"
      ? form.cover.groups.map((group) => ({ ...shapeOf(group.cover), over: [] }))
      : undefined;
  return { ...shapeOf(form.cover), radius: cover.radius, groups };
}

/** A budget binds the recourse in each row, so the form depends on which objectives had one. */
function withStatedBudgets(model: Model, { objectives, merit }: Result): Model {
  const budgeted = model.objectives.map((objective): Objective => {
    const limit = objectives?.[objective.name]?.limit;
    return typeof limit === "number" && (objective.budget?.kind ?? "none") === "none"
      ? { ...objective, budget: { kind: "at", limit } }
      : objective;
  });
  const hasLimits = model.objectives.some(({ name }) => typeof objectives?.[name]?.limit === "number");
  if (hasLimits) return { ...model, objectives: budgeted, question: "inverse", radius: undefined };
  return (merit ?? undefined) === undefined && maximisesMerit(model) ? { ...model, question: "robust" } : model;
}

export function inExtensiveForm(written: Model, stored: Result, origin: string): { model: Model; stored: Result } {
  const [seed, drawnBy] = [stored.history?.seed, written.history?.seed];
  if (typeof seed === "number" && drawnBy !== undefined && seed !== drawnBy)
    refuseFile(origin, `This result's history was sampled with another seed than ${drawnBy}.`, `Give --seed ${seed}.`);
  const stated = asStated(withStatedBudgets(written, stored), stored, origin);
  const { model } = extensiveForm(stated);
  const auxiliary =
    stored.auxiliary ??
    (stored.cover
      ? refuseFile(
          origin,
          'This result has no "auxiliary" values, which a model with averages needs.',
          "It may be from another model.",
        )
      : {});
  if (written.follows?.size && stored.cover && !stored.rules)
    refuseFile(origin, 'This result has no "rules", and the model has recourse with affine(…).');
  const { nominals, slopes } = storedRules(written, stored, origin);
  const ofRules = slopes.map((value, k): [number, number] => [written.variables.count + k, value]);
  const plan = new Map([...storedValues(written, "var", stored, origin), ...nominals, ...ofRules]);
  const x = named(
    model,
    indicesWithRole(model.variables, "var"),
    (index) => plan.get(index) ?? auxiliary[nameOf(model.variables, index)] ?? 0,
  );
  const stranger = Object.keys(auxiliary).find((name) => !Object.hasOwn(x, name));
  if (stranger !== undefined)
    refuseFile(
      origin,
      `This result is from another model or history: ${written.name} has no use for ${stranger}.`,
      "Give the same --history as when it was solved.",
    );
  return { model, stored: { ...stored, x, rules: undefined, cover: coverOf(stated, model, stored) } };
}

/** A refutation, in the model's own names. A copy keeps the number of its row. */
export const inOwnNames = (verification: Verification): Verification =>
  verification.verdict === "refuted" ? { ...verification, constraint: served(verification.constraint) } : verification;
