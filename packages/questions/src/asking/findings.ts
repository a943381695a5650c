import type { Reduced, Reduction } from "@irop/compiler";
import type { Claim, Expr, Model, Point, Requirement, Scenario, ScenarioSet } from "@irop/model";
import type { Answer, Failures, Incumbent, Measured, Survived } from "@irop/robust";
import type { BoundVerdict, BoundWitness, Proven } from "@irop/verify";
import type { Budgets } from "./budgets.ts";

export interface Limit {
  readonly name: string;
  /** For a budget, the number of its objective. */
  readonly objective?: number;
  readonly side?: Requirement["side"];
  /** The constraint or bound itself, where the limit is a row. */
  readonly row?: Requirement;
  readonly scenario: Scenario;
  readonly multiplier?: number;
  /** To first order, the merit gained if it is eased by 1% of its size. */
  readonly gain?: number;
  /** Whether it is tight at ū already, and moves with the uncertain data. */
  readonly blocks: boolean;
  /** Whether it has no value just beyond the scenario. */
  readonly isUndefined?: boolean;
}

export interface PricedRow {
  readonly row: Requirement;
  readonly body: Expr;
  readonly scenario: Scenario;
  readonly multiplier: number;
}

export interface Limiting {
  readonly limits: Limit[];
  /** The rows of the task that are tight and have a multiplier, each with its worst scenario. */
  readonly priced?: readonly PricedRow[];
  /** The most by which a constraint was found to be exceeded. */
  readonly violation: number;
  /** Whether the limits with recourse leave no slack, and are not just those that leave the least. */
  readonly isTight: boolean;
  /** Where the objective that was optimised is worst, if it depends on the scenario. */
  readonly worst?: Scenario;
  /** The point is one of the model as it was written, with the values of its rules in that scenario. */
  readonly recourse?: { readonly scenario: Scenario; readonly point: Point };
}

/** The verifier's word that nothing is better than the bound, with what it was given. */
export interface CheckedBound {
  readonly verdict: BoundVerdict & { readonly isChecked: true };
  readonly witness: BoundWitness;
  /** Those under which its rows are counted. */
  readonly ceilings: Claim["ceilings"];
  readonly radius?: number;
  readonly rival?: Point;
}

export interface Repair {
  readonly name: string;
  readonly amount: number;
  /** Of the row's size. */
  readonly share: number;
  /** For a chain or an equality: which limit has to move outward. */
  readonly side?: Requirement["side"];
}

export interface BackTest {
  readonly covered?: readonly number[];
  readonly survived?: readonly number[];
  readonly served?: readonly number[];
  readonly byNominalPlan?: readonly number[];
}

/** Everything that a run has found out, before it is put into the words and names of a result. */
export interface Findings {
  readonly model: Model;
  readonly budgets?: Budgets;
  readonly incumbent?: Incumbent;
  /** Rows that hold besides the task's, found during the search. */
  readonly generated?: readonly Requirement[];
  /** The steps of the question, before those of its task. */
  readonly reductions?: readonly Reduction[];
  readonly warnings?: readonly string[];
  /** Rows that cannot hold together. */
  readonly conflict?: readonly Pick<Requirement, "name" | "objective">[];
  /** Each would give an answer alone; or else all of them together. */
  readonly repairs?: { readonly list: readonly Repair[]; readonly isTogether: boolean };
  /** For a conflict of `find robust`: whether it was shown that nothing works at ū either. */
  readonly failsAtNominal?: boolean;
  /** For `cover any` that is not one interval: the merit of the answer, and in one dimension its pieces. */
  readonly survived?: Survived & { readonly proofs?: readonly Proven[] };
  /** For `find robust` and `find nominal`: a variable cost that no decision can better, for each objective that was optimised. */
  readonly costBounds?: readonly number[];
  readonly checked?: CheckedBound;
  readonly limiting?: Limiting;
  /** By the name that a result gives each constraint. */
  readonly margins?: ReadonlyMap<string, number>;
  /** Each uncertain parameter's share of the blame. */
  readonly forecasts?: ReadonlyMap<number, number>;
  /** The variable costs of the objectives that depend on recourse, which need solves of their own. */
  readonly adjusted?: ReadonlyMap<
    number,
    { readonly nominal?: number; readonly worst?: number; readonly scenario?: Scenario }
  >;
  /** The answer with its best recourse at ū. */
  readonly atNominal?: Point;
  readonly nominalPlan?: { readonly point: Point; readonly merit?: number };
  readonly backTest?: BackTest;
  readonly chance?: { readonly works?: Measured; readonly cover?: Measured; readonly fails?: Failures };
}

/** The record and its answer, of findings that are known to have one. */
export function answered({ incumbent }: Pick<Findings, "incumbent">): {
  incumbent: Incumbent;
  reduced: Reduced;
  point: Point;
} {
  const { reduced, answer } = incumbent as Incumbent;
  return { incumbent: incumbent as Incumbent, reduced, point: (answer as Answer).point };
}

/** The sets that an answer covers: one, or for `cover any` each of its pieces. */
export function coveredSets(findings: Findings): ScenarioSet[] {
  const { reduced, point } = answered(findings);
  if (reduced.task.cover.kind !== "any") return [reduced.cover.setAt(point)];
  return findings.survived?.intervals?.map((piece) => ({ kind: "box", sides: [piece] })) ?? [];
}
