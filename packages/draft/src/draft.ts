import {
  type Average,
  type Constraint,
  type Expr,
  emptyVariables,
  type JointNormal,
  type Law,
  type Model,
  type Variables,
} from "@irop/model";
import type { Polyline } from "./polylines.ts";

/** At least one side holds, with all its bodies at most 0; or else `unless`, which is 0 or 1, is 1. */
export interface Disjunction {
  readonly sides: readonly (readonly Expr[])[];
  readonly unless?: Expr;
}

/** The parts of a model that declarations add to. */
export interface Draft {
  readonly variables: Variables;
  readonly coordinates: number[];
  readonly laws: Map<number, Law>;
  readonly jointNormals: JointNormal[];
  readonly constraints: Constraint[];
  readonly fixed: Map<number, number>;
  readonly follows: Map<number, number[]>;
  readonly averages: Average[];
  /** By the variable that stands for it: each `piecewise` of decisions. */
  readonly polylines: Map<number, { readonly line: Polyline; readonly x: Expr }>;
  /** What each row that `==>` or `or` wrote is made of. */
  readonly disjunctions: Map<Constraint, Disjunction>;
}

export function emptyDraft(): Draft {
  return {
    variables: emptyVariables(),
    coordinates: [],
    laws: new Map(),
    jointNormals: [],
    constraints: [],
    fixed: new Map(),
    follows: new Map(),
    averages: [],
    polylines: new Map(),
    disjunctions: new Map(),
  };
}

/** The model without its question. */
export type Body = Omit<Draft, "polylines" | "disjunctions"> &
  Pick<Model, "name" | "objectives" | "fileFlags" | "derived" | "asked" | "history" | "reported"> & {
    readonly warnings: string[];
  };
