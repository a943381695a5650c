/** From a model with averages, or with a cover round its history, to one with neither. Its variables begin with those of a plan. */

import type { Reduction } from "@irop/compiler";
import { statedRules, underRules } from "@irop/compiler";
import {
  averageSplitter,
  budgetName,
  type Constraint,
  constant,
  doubtOf,
  type Expr,
  indicesWithRole,
  type Model,
  maximisesMerit,
  mentions,
  minimised,
  negate,
  type Objective,
  type Row,
  SumBuilder,
  sidesOf,
  substituter,
} from "@irop/model";
import { AROUND_HISTORY, AroundHistory } from "./around-history.ts";
import { Extension, type Original } from "./extension.ts";
import { integrandOf, type WorstMean } from "./integrand.ts";
import { SAMPLE_AVERAGE, sampleAverage } from "./sample-average.ts";
import { greatestTransport, Transport, WASSERSTEIN } from "./wasserstein.ts";

export interface ExtensiveForm {
  readonly model: Model;
  readonly reductions: readonly Reduction[];
  /** By name: the copies that move with a scenario. */
  readonly originals: ReadonlyMap<string, Original>;
  /** Set where a Wasserstein radius is sought while other numbers take their whole ranges. It is then a decision. */
  readonly radius?: number;
}

/** A decision that every Wasserstein form has. It is 0 unless it is sought. */
export const RADIUS = "radius@";

/** How the rows of the history move, if they do. */
interface Doubt {
  readonly worstMean: WorstMean;
  readonly isSeparable: boolean;
}

function withoutAverages(extension: Extension, doubt: Doubt | undefined): Pick<Model, "constraints" | "objectives"> {
  const { model } = extension;
  const split = averageSplitter(model);
  const known = new Map<number, Expr>();

  const atWorst = (body: Expr, name: string): Expr => {
    const { rest, terms } = split(body);
    if (terms.length === 0) return body;
    const sum = new SumBuilder().add(rest);
    const doubted = doubt ? terms.filter(({ kind }) => kind !== "nominal") : [];
    for (const term of terms.filter((own) => !doubted.includes(own))) {
      if (!known.has(term.index)) known.set(term.index, sampleAverage(extension, term, name));
      sum.add(known.get(term.index) as Expr, term.factor);
    }
    if (!doubt || doubted.length === 0) return sum.build();
    const { outside, summands } = integrandOf(extension, doubted, doubt.isSeparable);
    return sum.add(outside).add(doubt.worstMean(summands, name)).build();
  };
  const constraints = extension.constraints.flatMap((row): Constraint[] => {
    if (split(row.body).terms.length === 0) return [row];
    if (!doubt) return [{ ...row, body: atWorst(row.body, row.name) }];
    return sidesOf(row).map((side) => ({ ...row, body: atWorst(side, row.name), equality: false }));
  });
  const objectives = model.objectives.map((objective): Objective => {
    const level = extension.levels.get(objective);
    // Under a doubt its worst case is over more than ū's own cover, even at radius 0.
    if (level && doubtOf(model)) {
      constraints.push(level.row);
      return { ...objective, body: level.value };
    }
    const cost = atWorst(underRules(model, minimised(objective)), budgetName(objective));
    return { ...objective, body: objective.maximize ? negate(cost) : cost, elsewhere: level?.value };
  });
  return { constraints, objectives };
}

function formOf(extension: Extension, { constraints, objectives }: Pick<Model, "constraints" | "objectives">): Model {
  const { model, variables } = extension;
  const slopes = statedRules(model)?.slopes ?? [];
  const withSlopes = (values: ReadonlyMap<number, number>, own: readonly number[] = []): Map<number, number> =>
    new Map([...values, ...own.map((value, k): [number, number] => [slopes[k], value])]);
  return {
    ...model,
    variables,
    constraints: [...constraints, ...extension.rows],
    objectives,
    cover: { ...model.cover, doubt: undefined },
    fixed: withSlopes(model.fixed, model.fixedSlopes),
    start: model.start && { values: withSlopes(model.start.values, model.start.slopes), slopes: [] },
    only: model.only ?? indicesWithRole(model.variables, "var"),
    averages: undefined,
    follows: undefined,
    fixedSlopes: undefined,
    reported: model.reported?.map((own) => ({ ...own, bodies: own.bodies.map((body) => underRules(model, body)) })),
  };
}

/** Under a cover that doubts the history, the copies are the only scenarios that count. */
const UNMEASURED = { history: undefined, laws: new Map(), jointNormals: [] } satisfies Partial<Model>;

function aroundForm(extension: Extension): Omit<ExtensiveForm, "originals"> {
  const { model } = extension;
  const around = new AroundHistory(extension);
  const isSeparable = model.cover.kind === "ball" && model.cover.norm === Infinity;
  const rows = withoutAverages(extension, { worstMean: around.worstMean, isSeparable });
  around.imposeNearRows(rows.constraints);
  const coordinates = [...model.coordinates, ...extension.coordinates];
  return {
    model: { ...formOf(extension, rows), ...UNMEASURED, coordinates, cover: around.cover },
    reductions: [AROUND_HISTORY],
  };
}

function wassersteinForm(extension: Extension, p: number): Omit<ExtensiveForm, "originals"> {
  const { model } = extension;
  const full = greatestTransport(extension, p);
  const radius = extension.decision(RADIUS, 0, maximisesMerit(model) ? full : 0);
  const transport = new Transport(
    extension,
    p,
    model.radius === undefined ? radius : constant(Math.min(model.radius, full)),
  );
  const rows = withoutAverages(extension, { worstMean: transport.worstMean, isSeparable: p === 1 });
  const isRanging = rows.constraints.some(({ body }) => mentions(body, extension.isUncertain));
  const coordinates = [...(isRanging ? model.coordinates : []), ...extension.coordinates];
  const form = { ...formOf(extension, rows), ...UNMEASURED, coordinates, prefersMargins: undefined };
  const reductions = [WASSERSTEIN];
  if (model.radius !== undefined) return { model: { ...form, radius: undefined }, reductions };
  if (coordinates.length > 0) return { model: form, reductions, radius: radius.index };
  // With nothing else that moves, the radius is the one uncertain parameter, and the question stays as it is.
  const moving = extension.uncertain("distance@", [0, full], 0, 1);
  const moved = substituter((index) => (index === radius.index ? moving : undefined));
  const inRadius = <Own extends Pick<Row, "body">>(row: Own): Own => ({ ...row, body: moved(row.body) });
  extension.variables.upper[radius.index] = 0;
  return {
    model: {
      ...form,
      constraints: form.constraints.map(inRadius),
      objectives: form.objectives.map(inRadius),
      coordinates: [moving.index],
      cover: { kind: "ball", norm: Infinity },
    },
    reductions,
  };
}

const IDLE_COVER =
  "Nothing depends on this cover, since an average has one value under it. To doubt the history, use cover wasserstein(1) or cover ball(2) around history.";

export function extensiveForm(model: Model): ExtensiveForm {
  const [extension, doubt, { cover }] = [new Extension(model), doubtOf(model), model];
  const { originals } = extension;
  if (doubt === "around") return { ...aroundForm(extension), originals };
  if (doubt && cover.kind === "ball" && model.radius !== 0)
    return { ...wassersteinForm(extension, cover.norm), originals };
  // At radius 0 a Wasserstein ball holds the history alone, and the other constraints still hold throughout the ranges.
  const form = formOf(extension, withoutAverages(extension, undefined));
  const isIdle =
    maximisesMerit(model) &&
    ![...form.constraints, ...form.objectives].some(({ body }) => mentions(body, extension.isUncertain));
  const own = doubt
    ? { ...UNMEASURED, radius: undefined }
    : { warnings: [...form.warnings, ...(isIdle ? [IDLE_COVER] : [])] };
  return { model: { ...form, ...own }, reductions: [SAMPLE_AVERAGE], originals };
}
