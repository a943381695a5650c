/**
 * Proposes an affine rule for a box of scenarios. The rows are linearised at its centre, and one linear program chooses the
 * slopes that leave the most margin at the worst corner. For linear rows that is exact; otherwise its error shrinks as the square of the box.
 */

import { type RulePattern, wideningPatterns } from "@irop/compiler";
import {
  type Block,
  type BlockRow,
  boundRows,
  type Chart,
  centreOf,
  type PlanOnRegion,
  type Rule,
} from "@irop/geometry";
import {
  CONVERGED,
  clamp,
  constant,
  type Expr,
  evaluate,
  inScenario,
  isLinear,
  LinearProgram,
  largestTerm,
  type Point,
  ROUNDING,
  type Row,
  type Scenario,
  SOLVER_TOLERANCE,
  SumBuilder,
  subtract,
  variable,
  withValues,
} from "@irop/model";
import type { Basis, Session } from "@irop/solvers";
import type { PieceAdvice } from "@irop/verify";
import type { BlockMemory } from "./block-memory.ts";
import { dividedBy, eliminate, largestOf, pivotColumn } from "./elimination.ts";
import type { Reply, Responder } from "./reply.ts";
import { isLinearInRecourse } from "./responder.ts";
import { linearisedAt } from "./slopes.ts";

const MOST_SLOPES = 4000;
/** Slopes cost a little, so that a rule is no steeper than it must be. */
const SLOPE_COST = 1e-4;

/** The gap of a program that chooses whole values, where only the sign of the margin matters. */
const ANY_MARGIN = 0.5;

/** A corner is tried this share of the way to the centre, since the corner itself belongs to the next piece too. */
const INSIDE_CORNER = 1e-3;

type Entries = [column: number, value: number][];

/** A row at the centre: its value, its rise to each side's end, and its slope in each recourse variable. */
interface Tangent {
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

/** The columns whose sum is how far a row moves with one uncertain number. */
interface Spread {
  readonly row: number;
  readonly number: number;
  readonly parts: readonly number[];
}

function addColumn(lp: LinearProgram, lower: number, upper: number, unit = 1, cost = 0): number {
  const column = lp.addColumn(lower, upper);
  lp.cost[column] = cost;
  if (unit !== 1) lp.units.set(column, unit);
  return column;
}

export class RuleFinder {
  /** Whether a nonlinear equality defines some of the recourse. */
  private readonly hasStates: boolean;
  private readonly isLinear: boolean;
  private readonly mayShift: boolean;
  private readonly patterns: RulePattern[];
  private readonly whole: readonly number[];
  private readonly rows: BlockRow[];
  private basis: Basis | undefined;

  constructor(
    private readonly block: Block,
    private readonly subject: PlanOnRegion,
    private readonly responder: Responder,
    private readonly memory: BlockMemory,
    private readonly session: Session,
  ) {
    const { variables } = subject;
    const continuous = block.recourse.filter((index) => !variables.integer[index]);
    this.whole = block.recourse.filter((index) => variables.integer[index]);
    this.isLinear = block.rows.every(({ body }) => isLinear(body));
    this.hasStates = block.rows.some(({ body, equality }) => equality && !isLinear(body));
    this.mayShift = isLinearInRecourse(block, subject);
    this.rows = [...block.rows, ...boundRows(continuous, variables)];
    const isSmall = continuous.length * block.coordinates.length <= MOST_SLOPES / 10;
    this.patterns = isSmall
      ? [new Map(continuous.map((index) => [index, block.coordinates]))]
      : wideningPatterns(block.rows, continuous, block.coordinates, MOST_SLOPES);
  }

  advise(piece: Chart): PieceAdvice {
    const { block, subject } = this;
    const centre = { coordinates: piece.variables, values: centreOf(piece.ranges) };
    const halfWidths = new Map(
      piece.variables.map((index, k) => [index, (piece.ranges[k][1] - piece.ranges[k][0]) / 2]),
    );
    const { reply, suspect } = this.replyIn(piece, centre);
    const point = withValues(inScenario(subject.plan, centre), block.recourse, (_, k) => reply.recourse[k]);
    const fixed = new Map(
      block.recourse.map((index): [number, Expr] => [
        index,
        constant(subject.variables.integer[index] ? Math.round(point[index]) : point[index]),
      ]),
    );
    if (
      ![...halfWidths.values()].every(Number.isFinite) ||
      !Number.isFinite(reply.excess) ||
      (suspect && piece.constraints.length === 0)
    )
      return { rule: fixed, suspect };
    const tangents = this.rows.map((row) => this.tangentOf(row, point, halfWidths));
    const facets = piece.constraints.map((body) => this.tangentOf({ body, equality: false }, point, halfWidths));
    let advice: PieceAdvice & { margin?: number } = { rule: fixed };
    for (const pattern of this.patterns)
      if (!((advice.margin ?? -1) >= 0))
        advice = this.solve(pattern, tangents, facets, point, halfWidths, fixed) ?? advice;
    // The whole values that serve the centre need not be those that serve the box, which the program can choose too.
    if (this.isLinear && this.whole.length > 0 && !((advice.margin ?? -1) >= 0))
      advice =
        this.solve(this.patterns[this.patterns.length - 1], tangents, facets, point, halfWidths, fixed, this.whole) ??
        advice;
    const states = this.hasStates ? this.statesAt(tangents, point) : undefined;
    return {
      rule: advice.rule,
      split: this.isLinear ? piece.variables.indexOf(advice.split ?? -1) : undefined,
      ...(this.isLinear && this.whole.length > 0 && this.thresholdIn(piece, tangents, point)),
      states,
      suspect,
    };
  }

  /** The reply at the centre. Where whole recourse fails there, the corner next to ū tells more: it is the first scenario to fail. */
  private replyIn({ variables, ranges }: Chart, centre: Scenario): { reply: Reply; suspect?: Scenario } {
    const reply = this.responder.respond(centre, { kind: this.mayShift ? "works" : "margin" });
    if (!(reply.excess > SOLVER_TOLERANCE)) return { reply };
    if (this.whole.length === 0 || !this.isLinear) return { reply, suspect: centre };
    const values = variables.map((index, k) => {
      const nearest = clamp(this.subject.plan[index], ...ranges[k]);
      return nearest + INSIDE_CORNER * (centre.values[k] - nearest);
    });
    const corner = { coordinates: variables, values };
    const atCorner = this.responder.respond(corner, { kind: "works" });
    return atCorner.excess > SOLVER_TOLERANCE ? { reply, suspect: corner } : { reply: atCorner, suspect: centre };
  }

  /** Where the whole values cease to meet a row that holds one number and no other recourse. Halving would never hit that place. */
  private thresholdIn(
    piece: Chart,
    tangents: readonly Tangent[],
    centre: Point,
  ): Pick<PieceAdvice, "split" | "at"> | undefined {
    const { integer } = this.subject.variables;
    const crossings = tangents.flatMap(({ value, rises, slopes }) => {
      const [[number, rise] = [-1, 0]] = rises;
      const crosses = rises.size === 1 && Math.abs(value) < (1 - CONVERGED) * Math.abs(rise);
      return crosses && [...slopes.keys()].every((index) => integer[index]) ? [{ number, offset: -value / rise }] : [];
    });
    const [nearest] = crossings.sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset));
    if (nearest === undefined) return undefined;
    const split = piece.variables.indexOf(nearest.number);
    const [low, high] = piece.ranges[split];
    return { split, at: centre[nearest.number] + (nearest.offset * (high - low)) / 2 };
  }

  private tangentOf(
    { body, equality }: Pick<Row, "body" | "equality">,
    point: Point,
    halfWidths: ReadonlyMap<number, number>,
  ): Tangent {
    const { variables, weights } = linearisedAt(body, point);
    const [rises, slopes] = [new Map<number, number>(), new Map<number, number>()];
    for (let k = 0; k < variables.length; k += 1) {
      const index = variables[k];
      if (this.subject.isRecourse(index)) slopes.set(index, weights[k]);
      else if (halfWidths.get(index)) rises.set(index, weights[k] * (halfWidths.get(index) as number));
    }
    const margin = equality ? 0 : this.marginFor(body, point, rises);
    const isHeld =
      slopes.size === 1 && rises.size === 0 && !this.mayShift && evaluate(body, point) > -CONVERGED * margin;
    return { value: evaluate(body, point), rises, slopes, equality, margin: isHeld ? 0 : margin };
  }

  /** A linear row needs no margin, unless the states in it are only enclosed. In a linear block, margins follow the rises. */
  private marginFor(body: Expr, point: Point, rises: ReadonlyMap<number, number>): number {
    if (!isLinear(body) || this.hasStates) return largestTerm(body, point);
    return this.isLinear ? [...rises.values()].reduce((sum, rise) => sum + Math.abs(rise), 0) : 0;
  }

  /** Adds the rows that hold one tangent at its worst corner, and returns the columns of its spread in each number. */
  private addTangent(
    lp: LinearProgram,
    { value, rises, slopes, equality, margin: weight }: Tangent,
    facets: readonly Tangent[],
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
    // Each facet of the cover that crosses the box may be added to the row, with a multiplier for this row alone.
    for (const facet of equality ? [] : facets) {
      const multiplier = addColumn(lp, 0, Infinity);
      whole.push([multiplier, -facet.value]);
      for (const [number, rise] of facet.rises) put(number, [multiplier, -rise]);
    }
    const cost = this.isLinear || weight === 0 ? 0 : SLOPE_COST / weight;
    const addPart = (): number => addColumn(lp, 0, Infinity, weight || 1, cost);
    const spreads = [...byNumber].map(([number, entries]) => {
      const parts = equality ? [] : [addPart(), addPart()];
      const rise = rises.get(number) ?? 0;
      lp.addRow([...entries, ...parts.map((part, side): Entries[number] => [part, side ? 1 : -1])], -rise, -rise);
      whole.push(...parts.map((part): Entries[number] => [part, 1]));
      return { number, parts };
    });
    // Recourse that may not shift cannot mend what the centre misses.
    const forgiven = equality ? 0 : Math.max(0, -value);
    const limit = !this.mayShift && (equality || weight === 0) ? forgiven : -value;
    const row = lp.addRow(whole, equality ? limit : -Infinity, limit);
    return spreads.map((spread) => ({ ...spread, row }));
  }

  private solve(
    pattern: RulePattern,
    tangents: readonly Tangent[],
    facets: readonly Tangent[],
    point: Point,
    halfWidths: ReadonlyMap<number, number>,
    fixed: Rule,
    chosen: readonly number[] = [],
  ): (PieceAdvice & { margin: number }) | undefined {
    const lp = new LinearProgram();
    const margin = addColumn(lp, -Infinity, 1, 1, -1);
    const unitOf = (index: number): number => this.memory.units.get(index) ?? 1;
    const reach = this.mayShift ? Infinity : 0;
    const shifts = new Map([...pattern.keys()].map((index) => [index, addColumn(lp, -reach, reach, unitOf(index))]));
    const { lower, upper } = this.subject.variables;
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
    const spreads = tangents.flatMap((tangent) => this.addTangent(lp, tangent, facets, { margin, shifts, swings }));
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
        sum.add(subtract(variable(number), point[number]), x[swing] / (halfWidths.get(number) as number));
      rule.set(index, sum.build());
    }
    const blame = new Map<number, number>();
    for (const { row, number, parts } of spreads)
      blame.set(
        number,
        parts.reduce((sum, part) => sum + Math.abs(duals?.[row] ?? 0) * x[part], blame.get(number) ?? 0),
      );
    const [[split] = []] = [...blame].filter(([, share]) => share > 0).sort((a, b) => b[1] - a[1]);
    return { rule, margin: x[margin] + SOLVER_TOLERANCE, split };
  }

  /** One variable for each equality, by elimination with the largest pivots. A variable at a bound makes a poor state. */
  private statesAt(tangents: readonly Tangent[], point: Point): number[] {
    const { lower, upper, integer } = this.subject.variables;
    const { recourse } = this.block;
    const clearances = recourse.map((index) =>
      integer[index]
        ? 0
        : Math.min(point[index] - lower[index], upper[index] - point[index], Math.abs(point[index]) || 1) + ROUNDING,
    );
    const left = tangents
      .filter(({ equality }) => equality)
      .map(({ slopes }) => Float64Array.from(recourse, (index, k) => (slopes.get(index) ?? 0) * clearances[k]))
      .map((row) => dividedBy(row, largestOf(row) || 1));
    const states: number[] = [];
    for (let sizes = left.map(largestOf); Math.max(...sizes) > 0; sizes = left.map(largestOf)) {
      const [pivot] = left.splice(sizes.indexOf(Math.max(...sizes)), 1);
      const k = pivotColumn(pivot);
      eliminate(left, pivot, k);
      states.push(recourse[k]);
    }
    return states;
  }
}
