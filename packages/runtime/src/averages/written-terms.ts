/** The way back from an extensive form: its result in the names of the model as it was written. */

import { type ExtensiveForm, RADIUS, SERVING } from "@irop/averages";
import { planVariables, underRules } from "@irop/compiler";
import {
  budgetName,
  doubtOf,
  type Expr,
  entryName,
  evaluate,
  type History,
  indicesWithRole,
  isAveraged,
  type Model,
  nameOf,
  sidedName,
} from "@irop/model";
import { dropUndefined, parametersOf, rulesOf } from "../result/build.ts";
import { orNull } from "../result/reported.ts";
import type { Amount, Binding, Result, Values } from "../result/result.ts";
import { indicesOf } from "../result/tidy.ts";
import { pointOnHistory } from "./on-history.ts";

const kept = <Value>(values: Values<Value>, isKept: (name: string) => boolean): Values<Value> =>
  Object.fromEntries(Object.entries(values).filter(([name]) => isKept(name)));

const isServing = (name: string): boolean => name.endsWith(SERVING);

/** The constraint that a row serves, or the bound that it is a copy of. */
export const served = (name: string): string => name.replace(/@$|@(?:\d+|nominal)(?=\.(?:lower|upper)$)/, "");

const THROUGHOUT_RANGES =
  "Under cover wasserstein the constraints hold throughout the ranges. Narrow those, or use cover ball(2) around history.";

const sumOrNone = (first: number | undefined, second: number | undefined): number | undefined =>
  first === undefined ? second : first + (second ?? 0);

export class WrittenTerms {
  private readonly decisions: ReadonlySet<string>;
  /** Those of the model's own uncertain parameters and recourse. */
  private readonly moving: ReadonlySet<string>;

  constructor(
    private readonly model: Model,
    private readonly form: ExtensiveForm,
  ) {
    const namesOf = (role: "var" | "uncertain" | "recourse"): string[] =>
      indicesWithRole(model.variables, role).map((index) => nameOf(model.variables, index));
    this.decisions = new Set(namesOf("var"));
    this.moving = new Set([...namesOf("uncertain"), ...namesOf("recourse")]);
  }

  private rowOf(scenario: Values<Amount> = {}): number | undefined {
    return this.form.originals.get(Object.keys(scenario)[0])?.row;
  }

  /** The values near one row of the history, or with none near ū. */
  private inRow<Value>(values: Values<Value>, row: number | undefined): Values<Value> {
    if (row === undefined) return kept(values, (name) => this.moving.has(name));
    return Object.fromEntries(
      Object.entries(values).flatMap(([name, value]) => {
        const original = this.form.originals.get(name);
        return original?.row === row ? [[original.name, value]] : [];
      }),
    );
  }

  /** The copies of a constraint are one limit, which is tight where the first of them is. */
  private binding(limits: readonly Binding[]): Binding[] {
    const merged = new Map<string, Binding>();
    for (const { constraint, side, scenario, multiplier, gain } of limits.toSorted(
      (a, b) => Number(isServing(a.constraint)) - Number(isServing(b.constraint)),
    )) {
      const key = sidedName({ name: served(constraint), side });
      const known = merged.get(key);
      if (known && isServing(constraint)) continue;
      const own: Binding = isServing(constraint)
        ? { constraint: served(constraint), scenario: {} }
        : {
            constraint: served(constraint),
            side,
            scenario: known?.scenario ?? this.inRow(scenario, this.rowOf(scenario)),
            multiplier: sumOrNone(known?.multiplier, multiplier),
            gain: sumOrNone(known?.gain, gain),
          };
      dropUndefined(own);
      merged.set(key, own);
    }
    return [...merged.values()].sort((a, b) => (b.gain ?? 0) - (a.gain ?? 0));
  }

  private forecasts(shares: Values): Values | undefined {
    const sums = new Map<string, number>();
    for (const [name, share] of Object.entries(shares)) {
      const own = this.form.originals.get(name)?.name ?? name;
      if (this.moving.has(own)) sums.set(own, (sums.get(own) ?? 0) + share);
    }
    return sums.size > 0 ? Object.fromEntries([...sums].sort(([, a], [, b]) => b - a)) : undefined;
  }

  /** What a cover that doubts the history changes. Every row lies in it. */
  private doubted({ cover, merit, recourse, binding, forecasts, certificate }: Result): Partial<Result> {
    const { model } = this;
    const radius = model.radius ?? merit ?? cover?.radius ?? 0;
    const isAround = doubtOf(model) === "around";
    const share = certificate?.method === "proven" ? 1 : null;
    const { rows, seed } = model.history as History;
    const row = this.rowOf(binding.find(({ scenario }) => Object.keys(scenario).length > 0)?.scenario);
    const scenario = recourse && isAround ? this.inRow(recourse.scenario, row) : {};
    return {
      cover: isAround
        ? { kind: model.cover.kind, ...parametersOf(model.cover), radius, around: "history" }
        : { kind: "wasserstein", ...parametersOf(model.cover), radius },
      recourse:
        recourse && Object.keys(scenario).length > 0
          ? { scenario, values: this.inRow(recourse.values, row) }
          : undefined,
      forecasts: forecasts && isAround ? this.forecasts(forecasts) : undefined,
      history: { rows: rows.length, ...(seed !== undefined && { seed }), covered: 1, survived: share, served: share },
    };
  }

  /** `onHistory` is a solve with the plan held, for the recourse on the history as it is. */
  private answered(result: Result, onHistory = result): Partial<Result> {
    const { model } = this;
    const { x, nominalPlan, margins } = result;
    const point = pointOnHistory(model, onHistory.x);
    const isOnHistory = !doubtOf(model) || onHistory !== result;
    const valueFor = (body: Expr, solved: number | null | undefined): number | null =>
      isOnHistory && !isAveraged(model, { body }) ? (solved ?? null) : orNull(evaluate(underRules(model, body), point));
    const objectives = model.objectives.map(({ name, body }) => {
      const { scenario, ...own } = result.objectives[name];
      const nominal = valueFor(body, onHistory.objectives[name].nominal);
      return [
        name,
        { ...own, nominal, ...(scenario && !doubtOf(model) && !isAveraged(model, { body }) && { scenario }) },
      ];
    });
    const reported = model.reported?.flatMap(({ name, domain, bodies }) =>
      bodies.map((body, k) => {
        const entry = entryName(name, domain, k);
        const isSolved = !isAveraged(model, { body }) && (!doubtOf(model) || !isOnHistory);
        return [entry, isSolved ? (result.reported?.[entry] ?? null) : valueFor(body, onHistory.reported?.[entry])];
      }),
    );
    const isDecision = (name: string): boolean => this.decisions.has(name);
    const ofRules = new Set(
      indicesWithRole(planVariables(model), "var").map((index) => nameOf(planVariables(model), index)),
    );
    const auxiliary = kept(x, (name) => !ofRules.has(name) && x[name] !== 0);
    return {
      x: kept(x, isDecision),
      auxiliary: Object.hasOwn(x, RADIUS) ? { ...auxiliary, [RADIUS]: 0 } : auxiliary,
      objectives: Object.fromEntries(objectives),
      rules: rulesOf(model, point),
      reported: reported && Object.fromEntries(reported),
      binding: this.binding(result.binding),
      margins: margins && kept(margins, (name) => !isServing(name)),
      nominalPlan: nominalPlan && { ...nominalPlan, x: kept(nominalPlan.x, isDecision) },
      indices: indicesOf(model),
      reductions: [...this.form.reductions, ...result.reductions],
      ...(doubtOf(model) && this.doubted(result)),
    };
  }

  of(result: Result, onHistory?: Result): Result {
    const { conflict, repairs } = result;
    const isRanging = conflict && doubtOf(this.model) === "wasserstein";
    const averaged = [
      ...this.model.objectives.map(budgetName),
      ...this.model.constraints.filter((row) => isAveraged(this.model, row)).map(({ name }) => name),
    ];
    const isOnAverage = conflict?.some((name) => averaged.includes(served(name)));
    const warnings = isRanging
      ? [...this.model.warnings, ...(isOnAverage ? [] : [THROUGHOUT_RANGES])]
      : result.warnings;
    const written = {
      ...result,
      warnings: warnings.map((warning) => warning.replaceAll(`${SERVING}"`, '"')),
      ...(result.cover && this.answered(result, onHistory)),
      ...(conflict && { conflict: [...new Set(conflict.map(served))] }),
      ...(repairs && { repairs: kept(repairs, (name) => !isServing(name)) }),
    };
    dropUndefined(written);
    return written;
  }
}
