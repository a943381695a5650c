import {
  type Average,
  type Constraint,
  emptyVariables,
  type JointNormal,
  type Law,
  type Model,
  type Variables,
} from "@irop/model";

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
  };
}

/** The model without its question. */
export type Body = Draft &
  Pick<Model, "name" | "objectives" | "fileFlags" | "derived" | "asked" | "history" | "reported"> & {
    readonly warnings: string[];
  };
