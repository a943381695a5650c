/** Finds the recourse of one block for one scenario after another. */

import type { Block, PlanOnRegion } from "@irop/geometry";
import {
  type Expr,
  gradientInto,
  isAffineIn,
  isLinear,
  type LinearParts,
  linearParts,
  type Point,
  type Scenario,
  Tape,
} from "@irop/model";
import type { Basis, Session } from "@irop/solvers";
import type { Response } from "@irop/verify";
import { LinearResponder } from "./linear-responder.ts";
import { LocalResponder } from "./local-responder.ts";
import type { Rays } from "./rays.ts";

export interface Reply extends Response {
  /** Positive when no recourse works. For a linear block, the share of the way from ū that cannot be gone. */
  readonly excess: number;
  /** How the excess rises with each coordinate of the block. */
  readonly slopes?: readonly number[];
}

export type Goal =
  /** Any recourse that works; or the one that leaves the most room, which shows which way is worse. */
  | { readonly kind: "works" | "room" }
  /** The recourse that breaks the rows least, for a scenario in which none works. */
  | { readonly kind: "nearest" }
  /** The recourse that makes one row least, while the others hold. The excess is then that row's value. */
  | { readonly kind: "least"; readonly row: number };

export interface Responder {
  /** Whether the excess is exactly that share. */
  readonly isProportional: boolean;
  respond(scenario: Scenario, goal: Goal): Reply;
}

/** What is kept of a block from one plan to the next. */
export interface BlockMemory {
  basis?: Basis;
  /** The typical size of each recourse variable that is far from 1. */
  readonly units: ReadonlyMap<number, number>;
  /** That of each row and bound, by name. */
  readonly rowUnits: ReadonlyMap<string, number>;
  /** Values of the recourse from which a local search may start. */
  starts: ArrayLike<number>[];
  /** By the block with a plan put in; and those that were used last. */
  readonly rays: WeakMap<Block, Rays>;
  lastRays?: Rays;
}

/** The gradient in the coordinates of Σ multiplier·row. */
export function slopesOf({ rows, coordinates }: Block, multipliers: ArrayLike<number>, point: Point): number[] {
  const position = new Map(coordinates.map((index, k) => [index, k]));
  const slopes = coordinates.map(() => 0);
  for (const [row, { body }] of rows.entries()) {
    if (!multipliers[row]) continue;
    const { variables, weights } = linearisedAt(body, point);
    for (let k = 0; k < variables.length; k += 1)
      if (position.has(variables[k])) slopes[position.get(variables[k]) as number] -= multipliers[row] * weights[k];
  }
  return slopes;
}

/** The tangent of an expression at a point, with the constant that makes it equal there. */
export function linearisedAt(body: Expr, point: Point): LinearParts {
  if (isLinear(body)) return linearParts(body);
  const tape = new Tape();
  const root = tape.add(body);
  const values = tape.evaluate(point);
  const adjoints = new Float64Array(tape.size);
  gradientInto(tape, values, root, adjoints);
  const [variables, weights] = [tape.leaves.map((leaf) => tape.datum[leaf]), tape.leaves.map((leaf) => adjoints[leaf])];
  return {
    constant: variables.reduce((rest, index, k) => rest - weights[k] * point[index], values[root]),
    variables,
    weights,
  };
}

export const isLinearInRecourse = ({ rows }: Block, { isRecourse }: PlanOnRegion): boolean =>
  rows.every(({ body }) => isLinear(body) || isAffineIn(body, isRecourse));

export const responderFor = (block: Block, subject: PlanOnRegion, memory: BlockMemory, session: Session): Responder =>
  new (isLinearInRecourse(block, subject) ? LinearResponder : LocalResponder)(block, subject, memory, session);
