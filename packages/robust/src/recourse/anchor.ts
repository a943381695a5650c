/**
 * A curved cost is tight at its worst corner, where a tangent from the centre is far off. If the cost moves one way with each
 * variable, a rule can take the best recourse of that corner, and only lower the cost from there.
 */

import { type Block, boundsWithin, type Chart, centreOf, type PlanOnRegion } from "@irop/geometry";
import { isLinear, propertiesOf, type Scenario, signOn, variablesOf } from "@irop/model";
import type { Reply, Responder } from "./reply.ts";

const MOST_STEPS = 5;
/** With so few numbers, the vertices or small pieces are cheaper. */
const FEW_NUMBERS = 4;

export interface Anchor {
  /** The position of the curved row. */
  readonly row: number;
  /** By number: 1 for its upper end, and −1 for its lower. */
  readonly corner: ReadonlyMap<number, number>;
  /** For each variable of that row: its best value at the corner, and the direction in which it raises the row. */
  readonly recourse: ReadonlyMap<number, { readonly value: number; readonly direction: number }>;
  /** The corner, if no recourse was found for it. */
  readonly suspect?: Scenario;
}

export function anchorOf(block: Block, subject: PlanOnRegion, piece: Chart, responder: Responder): Anchor | undefined {
  const { rows, coordinates, recourse } = block;
  const { variables, region, isRecourse } = subject;
  const [row, ...others] = [...rows.keys()].filter((k) => !isLinear(rows[k].body));
  const isBox = piece.constraints.length === 0 && coordinates.length > FEW_NUMBERS;
  if (row === undefined || others.length > 0 || rows[row].equality || !isBox) return undefined;
  const { slope } = propertiesOf(rows[row].body, boundsWithin(region, coordinates, variables));
  const directions = new Map(variablesOf(rows[row].body, isRecourse).map((index) => [index, signOn(...slope(index))]));
  if ([...directions].some(([index, direction]) => direction === 0 || variables.integer[index])) return undefined;

  const goal = { kind: "least", row } as const;
  const sidesBy = ({ slopes }: Reply): number[] =>
    piece.variables.map((index) => ((slopes?.[coordinates.indexOf(index)] ?? 0) < 0 ? -1 : 1));
  const cornerAt = (sides: readonly number[]): Scenario => ({
    coordinates: piece.variables,
    values: sides.map((side, k) => piece.ranges[k][Number(side > 0)]),
  });
  let sides = sidesBy(responder.respond({ coordinates: piece.variables, values: centreOf(piece.ranges) }, goal));
  let reply = responder.respond(cornerAt(sides), goal);
  for (let step = 0; step < MOST_STEPS && reply.slopes && String(sidesBy(reply)) !== String(sides); step += 1) {
    sides = sidesBy(reply);
    reply = responder.respond(cornerAt(sides), goal);
  }
  return {
    row,
    corner: new Map(piece.variables.map((index, k) => [index, sides[k]])),
    recourse: new Map(
      [...directions].map(([index, direction]) => [
        index,
        { value: reply.recourse[recourse.indexOf(index)], direction },
      ]),
    ),
    suspect: reply.excess > subject.allowance(rows[row].written.body) ? cornerAt(sides) : undefined,
  };
}
