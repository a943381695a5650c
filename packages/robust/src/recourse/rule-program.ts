/** The linear program that chooses a rule's slopes, so that tangents of the rows leave the most margin at their worst corners. */

import type { RulePattern } from "@irop/compiler";
import type { Rule } from "@irop/geometry";
import {
  clamp,
  constant,
  LinearProgram,
  type Point,
  SLOPE_COST,
  SOLVER_TOLERANCE,
  SumBuilder,
  subtract,
  type Variables,
  variable,
} from "@irop/model";
import type { Basis, Session } from "@irop/solvers";
import type { PieceAdvice } from "@irop/verify";
import type { Anchor } from "./anchor.ts";

/** The gap of a program that chooses integer values, where only the sign of the margin matters. */
const ANY_MARGIN = 0.5;

type Entries = [column: number, value: number][];

/** A row at the centre: its value, its rise to each side's end, and its slope in each recourse variable. */
export interface Tangent {
  readonly value: number;
  readonly rises: Map<number, number>;
  readonly slopes: Map<number, number>;
  readonly equality: boolean;
  readonly margin: number;
}

/** The columns of a rule: its margin, each variable's shift at the centre, and its swing to the end of each side. */
interface RuleColumns {
  readonly margin: number;
  readonly shifts: ReadonlyMap<number, number>;
  readonly swings: ReadonlyMap<number, ReadonlyMap<number, number>>;
}

/** The columns whose sum is how far a row moves with one uncertain parameter. */
interface Spread {
  readonly row: number;
  readonly number: number;
  readonly parts: readonly number[];
  /** The row that ties them to the slopes. */
  readonly definition: number;
}

function addColumn(lp: LinearProgram, lower: number, upper: number, unit = 1, cost = 0): number {
  const column = lp.addColumn(lower, upper);
  lp.cost[column] = cost;
  if (unit !== 1) lp.units.set(column, unit);
  return column;
}

/** A piece to first order, about its centre and the recourse there. */
export interface Linearised {
  readonly tangents: readonly Tangent[];
  /** Those of the cover's constraints that cross the piece. */
  readonly facets: readonly Tangent[];
  readonly point: Point;
  readonly halfWidths: ReadonlyMap<number, number>;
  /** The rule with no slopes. */
  readonly fixed: Rule;
  /** Whether the tangents are true enough for the recourse at the centre to move. */
  readonly mayShift: boolean;
}

/** At the corner the rule gives the anchor's recourse, and away from it each variable moves only the way that lowers the row. */
function holdAt({ corner, recourse }: Anchor, lp: LinearProgram, { shifts, swings }: RuleColumns, centre: Point): void {
  for (const [index, { value, direction }] of recourse) {
    const entries: Entries = [[shifts.get(index) as number, 1]];
    for (const [number, swing] of swings.get(index) ?? []) {
      const side = corner.get(number) as number;
      entries.push([swing, side]);
      (side * direction > 0 ? lp.lower : lp.upper)[swing] = 0;
    }
    lp.addRow(entries, value - centre[index], value - centre[index]);
  }
}

export interface FoundRule extends PieceAdvice {
  readonly margin: number;
  /** For each row that limits the margin, the values of its numbers that do (Hadjiyiannis, Goulart and Kuhn). */
  readonly binding: readonly ReadonlyMap<number, number>[];
}

function bindingScenarios(
  spreads: readonly Spread[],
  duals: Float64Array,
  { point, halfWidths }: Linearised,
): Map<number, number>[] {
  const byRow = new Map<number, Map<number, number>>();
  for (const { row, number, parts, definition } of spreads) {
    if (duals[row] === 0 || parts.length === 0) continue;
    const value = point[number] + ((halfWidths.get(number) ?? 0) * duals[definition]) / duals[row];
    byRow.set(row, (byRow.get(row) ?? new Map<number, number>()).set(number, value));
  }
  return [...byRow.values()];
}

export class RuleProgram {
  private basis: Basis | undefined;

  constructor(
    private readonly variables: Variables,
    private readonly units: ReadonlyMap<number, number>,
    private readonly isLinear: boolean,
    private readonly session: Session,
  ) {}

  /** Adds the rows that hold one tangent at its worst corner, and returns the columns of its spread in each number. */
  private addTangent(
    lp: LinearProgram,
    { value, rises, slopes, equality, margin: weight }: Tangent,
    { facets, mayShift }: Linearised,
    { margin, shifts, swings }: RuleColumns,
  ): Spread[] {
    const whole: Entries = [[margin, weight]];
    const byNumber = new Map([...rises.keys()].map((number): [number, Entries] => [number, []]));
    const put = (number: number, entry: Entries[number]): unknown =>
      byNumber.get(number)?.push(entry) ?? byNumber.set(number, [entry]);
    for (const [index, slope] of slopes) {
      if (shifts.has(index)) whole.push([shifts.get(index) as number, slope]);
      for (const [number, swing] of swings.get(index) ?? []) put(number, [swing, slope]);
    }
    const own = new Set(byNumber.keys());
    // Each facet of the cover that crosses the box may be added to the row, with a multiplier for this row alone.
    for (const facet of equality ? [] : facets) {
      const multiplier = addColumn(lp, 0, Infinity);
      let worst = -facet.value;
      for (const [number, rise] of facet.rises)
        if (own.has(number)) put(number, [multiplier, -rise]);
        else worst += Math.abs(rise);
      whole.push([multiplier, worst]);
    }
    const cost = this.isLinear || weight === 0 ? 0 : SLOPE_COST / weight;
    const addPart = (): number => addColumn(lp, 0, Infinity, weight || 1, cost);
    const spreads = [...byNumber].map(([number, entries]) => {
      const parts = equality ? [] : [addPart(), addPart()];
      const rise = rises.get(number) ?? 0;
      const definition = lp.addRow(
        [...entries, ...parts.map((part, side): Entries[number] => [part, side ? 1 : -1])],
        -rise,
        -rise,
      );
      whole.push(...parts.map((part): Entries[number] => [part, 1]));
      return { number, parts, definition };
    });
    // Recourse that may not shift cannot mend what the centre misses.
    const forgiven = equality ? 0 : Math.max(0, -value);
    const limit = !mayShift && (equality || weight === 0) ? forgiven : -value;
    const row = lp.addRow(whole, equality ? limit : -Infinity, limit);
    return spreads.map((spread) => ({ ...spread, row }));
  }

  /** `chosen` are integer values that the program may change. */
  solve(
    pattern: RulePattern,
    piece: Linearised,
    { chosen = [], anchor }: { readonly chosen?: readonly number[]; readonly anchor?: Anchor } = {},
  ): FoundRule | undefined {
    const { tangents, point, halfWidths, fixed, mayShift } = piece;
    const lp = new LinearProgram();
    const margin = addColumn(lp, -Infinity, 1, 1, -1);
    const unitOf = (index: number): number => this.units.get(index) ?? 1;
    const reach = mayShift ? Infinity : 0;
    const shifts = new Map([...pattern.keys()].map((index) => [index, addColumn(lp, -reach, reach, unitOf(index))]));
    const { lower, upper } = this.variables;
    for (const index of chosen) {
      const value = Math.round(point[index]);
      shifts.set(index, lp.addColumn(lower[index] - value, upper[index] - value, true));
    }
    const swings = new Map(
      [...pattern].map(([index, numbers]) => [
        index,
        new Map(
          numbers
            .filter((number) => halfWidths.get(number))
            .map((number) => [number, addColumn(lp, -Infinity, Infinity, unitOf(index))]),
        ),
      ]),
    );
    const columns = { margin, shifts, swings };
    if (anchor) holdAt(anchor, lp, columns, point);
    const spreads = tangents.flatMap((tangent) => this.addTangent(lp, tangent, piece, columns));
    if (!lp.values.every(Number.isFinite) || lp.rowUpper.some(Number.isNaN)) return undefined;
    const { x, duals, basis } = this.session.solveLinear(lp, {
      basis:
        this.basis?.rows.length === lp.rowCount && this.basis.columns.length === lp.columnCount
          ? this.basis
          : undefined,
      gap: ANY_MARGIN,
    });
    if (x === undefined) return undefined;
    this.basis = basis ?? this.basis;
    const rule = new Map(fixed);
    for (const index of chosen) rule.set(index, constant(Math.round(point[index] + x[shifts.get(index) as number])));
    for (const [index, columns] of swings) {
      const sum = new SumBuilder().addConstant(point[index] + x[shifts.get(index) as number]);
      for (const [number, swing] of columns)
        sum.add(
          subtract(variable(number), point[number]),
          clamp(x[swing], lp.lower[swing], lp.upper[swing]) / (halfWidths.get(number) as number),
        );
      rule.set(index, sum.build());
    }
    const blame = new Map<number, number>();
    for (const { row, number, parts } of spreads)
      blame.set(
        number,
        parts.reduce((sum, part) => sum + Math.abs(duals?.[row] ?? 0) * x[part], blame.get(number) ?? 0),
      );
    const [[split] = []] = [...blame].filter(([, share]) => share > 0).sort((a, b) => b[1] - a[1]);
    return {
      rule,
      margin: x[margin] + SOLVER_TOLERANCE,
      split,
      binding: duals ? bindingScenarios(spreads, duals, piece) : [],
    };
  }
}
