/**
 * With only whole recourse, and rows that are linear in the data, each choice serves a polyhedron of scenarios. What it does not
 * serve breaks one of its rows, so the search branches on which, and takes the next choice from the deepest scenario that is left.
 * A branch ends when the multipliers of a linear program show it empty (the inner loop of Zhao and Zeng).
 */

import {
  affineGradient,
  clamp,
  dualBound,
  evaluate,
  type Gradient,
  inScenario,
  isAffineIn,
  LinearProgram,
  type Scenario,
  SOLVER_TOLERANCE,
  sidesOf,
  substituter,
} from "@irop/model";
import type { PlanOnRegion } from "../plan-on-region.ts";
import type { LinearSolver } from "../sets/region.ts";
import type { Block, BlockRow } from "./blocks.ts";

const MOST_NODES = 20_000;

export interface Chooser {
  /** Whole values within their bounds that work in the scenario, if any are found. */
  choose(scenario: Scenario): readonly number[] | undefined;
  /** By how much a row may be broken, and how much further a scenario should break it for each unit of depth. */
  allowance(row: BlockRow): number;
  depthOf?(row: BlockRow): number;
}

/** One side of a row under a choice, in the columns of the region. */
interface Side {
  readonly row: BlockRow;
  readonly value: number;
  readonly slopes: readonly number[];
}

interface Node {
  readonly broken: readonly Side[];
  readonly met: readonly Side[];
  readonly spent: readonly Choice[];
}

type Choice = readonly Side[];

export const isChoiceOfWholes = (
  { rows, recourse, coordinates }: Block,
  { region, variables, isUncertain }: PlanOnRegion,
): boolean =>
  coordinates.length > 1 &&
  recourse.every((index) => variables.integer[index]) &&
  (region.kind === "box" || region.budgeted !== undefined) &&
  coordinates.every((index) => region.extent(index).every(Number.isFinite)) &&
  rows.every(({ body }) => isAffineIn(body, isUncertain));

export class ChoiceCover {
  /** The region is the origin plus each column's offset times its value, within its cap and the allowance for their sum. */
  private readonly origin: readonly number[];
  private readonly columns: readonly { position: number; offset: number; cap: number }[];
  private readonly allowance: number;
  private readonly known: Choice[] = [];

  constructor(
    private readonly block: Block,
    private readonly subject: PlanOnRegion,
    private readonly solve: LinearSolver,
  ) {
    const [{ coordinates }, { region, plan }] = [block, subject];
    const set = region.budgeted?.(coordinates);
    this.origin = coordinates.map((index) => (set ? plan[index] : region.extent(index)[0]));
    this.allowance = set?.allowance ?? Infinity;
    this.columns = set
      ? set.moves.map(({ position, direction, cap }) => {
          const { values } = set.scenarioAt(coordinates.map((_, k) => (k === position ? direction : 0)));
          return { position, cap, offset: values[position] - this.origin[position] };
        })
      : coordinates.map((index, position) => ({
          position,
          cap: 1,
          offset: region.extent(index)[1] - this.origin[position],
        }));
  }

  /** A scenario for which no choice was found; or whether every scenario has been shown to have one. */
  search(chooser: Chooser): Scenario | boolean {
    const open: Node[] = [{ broken: [], met: [], spent: [] }];
    for (let count = 0; open.length > 0; count += 1) {
      const node = open.pop() as Node;
      const z = count > MOST_NODES || this.subject.shouldStop() ? false : this.deepestIn(node, chooser);
      if (z === false) return false;
      if (z === true) continue;
      const serves = (choice: Choice): boolean =>
        !node.spent.includes(choice) &&
        choice.every(
          ({ row, value, slopes }) =>
            slopes.reduce((sum, slope, k) => sum + slope * z[k], value) <= chooser.allowance(row),
        );
      const scenario = this.scenarioAt(z);
      const choice = this.known.find(serves) ?? this.learn(chooser.choose(scenario));
      if (choice === undefined || !serves(choice)) return scenario;
      const mayBreak = choice.filter((side) => this.greatest(side) > chooser.allowance(side.row));
      for (const [k, side] of mayBreak.entries())
        open.push({
          broken: [...node.broken, side],
          met: [...node.met, ...mayBreak.slice(0, k)],
          spent: [...node.spent, choice],
        });
    }
    return true;
  }

  private greatest({ value, slopes }: Side): number {
    return slopes.reduce((sum, slope, k) => sum + Math.max(0, slope) * this.columns[k].cap, value);
  }

  private scenarioAt(z: ArrayLike<number>): Scenario {
    const { coordinates } = this.block;
    const values = [...this.origin];
    for (const [k, { position, offset }] of this.columns.entries()) values[position] += offset * z[k];
    return {
      coordinates,
      values: values.map((value, k) => clamp(value, ...this.subject.region.extent(coordinates[k]))),
    };
  }

  private learn(values: readonly number[] | undefined): Choice | undefined {
    if (values === undefined) return undefined;
    const { rows, recourse, coordinates } = this.block;
    const chosen = new Map(recourse.map((index, k) => [index, values[k]]));
    const held = substituter((index) => chosen.get(index));
    const atOrigin = inScenario(this.subject.plan, { coordinates, values: this.origin });
    const choice = rows.flatMap((row) =>
      sidesOf(row)
        .map(held)
        .map((body): Side => {
          const { coordinates: own, weights, factors } = affineGradient(body, this.subject.isUncertain) as Gradient;
          const slopeOf = new Map(own.map((index, k) => [index, weights[k] * evaluate(factors[k], atOrigin)]));
          const slopes = this.columns.map(({ position, offset }) => offset * (slopeOf.get(coordinates[position]) ?? 0));
          return { row, value: evaluate(body, atOrigin), slopes };
        }),
    );
    this.known.push(choice);
    return choice;
  }

  /** True if the node is shown to be empty, and false if the solver fails. */
  private deepestIn({ broken, met }: Node, { allowance, depthOf }: Chooser): Float64Array | boolean {
    const lp = new LinearProgram();
    for (const { cap } of this.columns) lp.addColumn(0, cap);
    const depth = lp.addColumn(-Infinity, 1);
    lp.cost[depth] = -1;
    if (this.allowance < Infinity)
      lp.addRow(
        this.columns.map((_, k) => [k, 1]),
        -Infinity,
        this.allowance,
      );
    const keep = ({ row, value, slopes }: Side, sign: number, limit: number): void => {
      const size = slopes.reduce((sum, slope) => sum + Math.abs(slope), 0);
      const entries = slopes.map((slope, k): [number, number] => [k, (sign * slope) / size]);
      lp.addRow([...entries, [depth, depthOf?.(row) ?? 1]], -Infinity, (sign * (limit - value)) / size);
    };
    for (const side of broken) keep(side, -1, allowance(side.row));
    // A scenario that just meets a row must still have some depth.
    for (const side of met)
      keep(
        side,
        1,
        allowance(side.row) + SOLVER_TOLERANCE * side.slopes.reduce((sum, slope) => sum + Math.abs(slope), 0),
      );
    const { x, duals } = this.solve(lp);
    return x !== undefined && duals !== undefined && (dualBound(lp, duals, x).bound >= 0 || x);
  }
}
