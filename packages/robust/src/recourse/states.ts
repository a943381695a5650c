/** Recourse that its equalities fix is no choice. Newton's method finds it, and the implicit function theorem its slopes. */

import { type Block, ChartFunction, type PlanOnRegion, type Rule } from "@irop/geometry";
import { type Bounds, gradientInto, type Point, SOLVER_TOLERANCE, SumBuilder, subtract, variable } from "@irop/model";
import { LuDecomposition, Matrix } from "ml-matrix";

const MOST_STEPS = 25;
/** A step goes at most this share of the way to a bound. */
const TO_BOUND = 0.9;

export interface Solved {
  readonly recourse: number[];
  /** By row of the block. */
  readonly values: number[];
  /** Of each variable, in each coordinate. */
  slopes(): number[][];
  /** Of a row in each coordinate, with the recourse following. */
  slopesOfRow(row: number): number[];
}

export class States {
  private readonly rows: ChartFunction;
  private readonly equalities: number[];

  /** Nothing, unless there are as many equalities as variables. */
  static of(block: Block, { variables }: PlanOnRegion): States | undefined {
    const { rows, recourse } = block;
    const isSquare = recourse.length > 0 && rows.filter(({ equality }) => equality).length === recourse.length;
    return isSquare && !recourse.some((index) => variables.integer[index]) ? new States(block, variables) : undefined;
  }

  private constructor(
    private readonly block: Block,
    private readonly bounds: Bounds,
  ) {
    this.rows = new ChartFunction(
      block.rows.map(({ body }) => body),
      { variables: [...block.recourse, ...block.coordinates] },
    );
    this.equalities = [...block.rows.keys()].filter((row) => block.rows[row].equality);
  }

  /** In the scenario of the point. Nothing, if the steps do not settle within the bounds. */
  solve(point: Point, start: ArrayLike<number>): Solved | undefined {
    const { block, rows, equalities, bounds } = this;
    const count = block.recourse.length;
    const data = block.coordinates.map((index) => point[index]);
    let recourse = Array.from(start);
    for (let step = 0, isSettled = false; step < MOST_STEPS; step += 1) {
      const nodes = rows.evaluate([...recourse, ...data]).slice();
      const gradientOf = (row: number): number[] => {
        const adjoints = new Float64Array(nodes.length);
        gradientInto(rows.tape, nodes, rows.roots[row], adjoints);
        return rows.leaves.map((leaf) => adjoints[leaf]);
      };
      const [values, jacobian] = [rows.roots.map((root) => nodes[root]), equalities.map(gradientOf)];
      const factors = new LuDecomposition(jacobian.map((row) => row.slice(0, count)));
      if (![...values, ...jacobian.flat()].every(Number.isFinite) || factors.isSingular()) return undefined;
      const against = (columns: number[][]): number[][] => factors.solve(new Matrix(columns)).neg().to2DArray();
      if (isSettled) {
        const slopes = (): number[][] =>
          data.length > 0 ? against(jacobian.map((row) => row.slice(count))) : recourse.map(() => []);
        const slopesOfRow = (row: number): number[] => {
          const [own, following] = [gradientOf(row), slopes()];
          return data.map((_, j) => following.reduce((sum, slope, k) => sum + own[k] * slope[j], own[count + j]));
        };
        return { recourse, values, slopes, slopesOfRow };
      }
      const moves = against(equalities.map((row) => [values[row]])).flat();
      const share = moves.reduce((least, move, k) => {
        const room = ((move > 0 ? bounds.upper : bounds.lower)[block.recourse[k]] - recourse[k]) / move;
        return room < 1 ? Math.min(least, TO_BOUND * room) : least;
      }, 1);
      recourse = recourse.map((value, k) => value + share * moves[k]);
      isSettled = share === 1 && moves.every((move, k) => Math.abs(move) <= SOLVER_TOLERANCE * Math.abs(recourse[k]));
    }
    return undefined;
  }
}

/** The states to first order, about the scenario of the point. */
export function tangentRule({ recourse, coordinates }: Block, solved: Solved, point: Point): Rule {
  const formulas = solved
    .slopes()
    .map((slopes, k) =>
      slopes
        .reduce(
          (sum, slope, j) => sum.add(subtract(variable(coordinates[j]), point[coordinates[j]]), slope),
          new SumBuilder().addConstant(solved.recourse[k]),
        )
        .build(),
    );
  return new Map(recourse.map((index, k) => [index, formulas[k]]));
}
