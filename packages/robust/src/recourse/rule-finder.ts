/**
 * Proposes an affine rule for a box of scenarios. The rows are linearised at its centre, and one linear program chooses the
 * slopes that leave the most margin at the worst corner. For linear rows that is exact; otherwise its error shrinks as the square of the box.
 */

import { type RulePattern, wideningPatterns } from "@irop/compiler";
import {
  type Block,
  type BlockRow,
  boundRows,
  boxRegion,
  type Chart,
  centreOf,
  type PlanOnRegion,
} from "@irop/geometry";
import {
  CONVERGED,
  clamp,
  constant,
  type Expr,
  evaluate,
  INSIDE_CORNER,
  inScenario,
  isLinear,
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
import type { Session } from "@irop/solvers";
import type { PieceAdvice } from "@irop/verify";
import { anchorOf } from "./anchor.ts";
import type { BlockMemory } from "./block-memory.ts";
import { dividedBy, eliminate, largestOf, pivotColumn } from "./elimination.ts";
import { fitRule, isNetwork } from "./fitted-rules.ts";
import type { Reply, Responder } from "./reply.ts";
import { isLinearInRecourse } from "./responder.ts";
import { type FoundRule, type Linearised, RuleProgram, type Tangent } from "./rule-program.ts";
import { linearisedAt } from "./slopes.ts";
import { States, tangentRule } from "./states.ts";

const MOST_SLOPES = 4000;

export class RuleFinder {
  /** Whether a nonlinear equality defines some of the recourse. */
  private readonly hasStates: boolean;
  private readonly isLinear: boolean;
  private readonly mayShift: boolean;
  private readonly patterns: RulePattern[];
  private readonly whole: readonly number[];
  private readonly rows: BlockRow[];
  private readonly states: States | undefined;
  private readonly program: RuleProgram;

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
    this.states = this.hasStates ? States.of(block, subject) : undefined;
    this.mayShift = isLinearInRecourse(block, subject);
    this.program = new RuleProgram(variables, memory.units, this.isLinear, session);
    this.rows = [...block.rows, ...boundRows(continuous, variables)];
    const isSmall = continuous.length * block.coordinates.length <= MOST_SLOPES / 10;
    this.patterns = isSmall
      ? [new Map(continuous.map((index) => [index, block.coordinates]))]
      : wideningPatterns(block.rows, continuous, block.coordinates, MOST_SLOPES);
  }

  /** `isQuick` asks for one rule on all of the region that can harm. */
  advise(piece: Chart, isQuick = false): PieceAdvice & Partial<FoundRule> {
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
    const solved = this.states?.solve(point, reply.recourse);
    if (solved) return { rule: tangentRule(block, solved, point), states: block.recourse, suspect };
    const tangents = this.rows.map((row) => this.tangentOf(row, point, halfWidths));
    const facets = piece.constraints.map((body) => this.tangentOf({ body, equality: false }, point, halfWidths));
    const linearised = { tangents, facets, point, halfWidths, fixed, mayShift: this.mayShift };
    const anchored = this.anchoredRule(piece, linearised);
    if (anchored) return anchored;
    let advice: Partial<FoundRule> = { rule: fixed };
    const fitted = this.fittedOn(piece, isQuick);
    if (fitted) return { ...fitted, suspect };
    for (const pattern of isQuick ? this.patterns.slice(0, 1) : this.patterns)
      if (!((advice.margin ?? -1) >= 0)) advice = this.program.solve(pattern, linearised) ?? advice;
    // The integer values that serve the centre need not be those that serve the box, which the program can choose too.
    if (this.isLinear && this.whole.length > 0 && !((advice.margin ?? -1) >= 0))
      advice =
        this.program.solve(this.patterns[this.patterns.length - 1], linearised, { chosen: this.whole }) ?? advice;
    const states = this.hasStates ? this.statesAt(tangents, point) : undefined;
    return {
      ...advice,
      split: this.isLinear ? piece.variables.indexOf(advice.split ?? -1) : undefined,
      ...(this.isLinear && this.whole.length > 0 && this.thresholdIn(piece, tangents, point)),
      states,
      suspect,
    };
  }

  /** `isWhole` says that the piece stands for the region. Any other piece is taken as a box, round its centre. */
  private fittedOn({ variables, ranges }: Chart, isWhole: boolean): Partial<FoundRule> | undefined {
    const { block, subject } = this;
    if (!isNetwork(block, subject)) return undefined;
    const plan = isWhole
      ? subject.plan
      : inScenario(subject.plan, { coordinates: variables, values: centreOf(ranges) });
    const region = isWhole ? subject.region : boxRegion((index) => ranges[variables.indexOf(index)], plan);
    const fitted = fitRule(block, { variables: subject.variables, plan, region }, this.memory, this.session, 1);
    if (fitted === undefined) return undefined;
    const formulaOf = (k: number): Expr =>
      block.coordinates
        .reduce(
          (sum, number, j) => sum.add(subtract(variable(number), plan[number]), fitted.slopes[k][j]),
          new SumBuilder(),
        )
        .addConstant(fitted.nominal[k])
        .build();
    return { rule: new Map(block.recourse.map((index, k) => [index, formulaOf(k)])) };
  }

  /** The curved row then needs no tangent, and the others are linear. */
  private anchoredRule(piece: Chart, linearised: Linearised): PieceAdvice | undefined {
    const pattern = this.patterns.at(-1);
    const anchor = pattern && anchorOf(this.block, this.subject, piece, this.responder);
    if (!anchor) return undefined;
    if (anchor.suspect) return { rule: linearised.fixed, suspect: anchor.suspect };
    const tangents = linearised.tangents.toSpliced(anchor.row, 1);
    return this.program.solve(pattern, { ...linearised, tangents, mayShift: true }, { anchor });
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

  /** Where the integer values cease to meet a row that holds one number and no other recourse. Halving would never hit that place. */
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
