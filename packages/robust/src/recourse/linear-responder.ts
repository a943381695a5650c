/**
 * Recourse that enters linearly: minimise t over W·q + rest(u) ≤ t·rise, where each row's rise is what it gains from ū to u.
 * With W fixed, 1 − t is how far along the ray from ū to u some recourse exists, and the duals give the facet that stops it.
 */

import type { Block, PlanOnRegion } from "@irop/geometry";
import {
  CONVERGED,
  constantOf,
  evaluate,
  inScenario,
  isLinear,
  LEAST_RISE,
  LinearProgram,
  largestTerm,
  linearParts,
  mentions,
  type Point,
  type Scenario,
  substituter,
} from "@irop/model";
import type { LinearSolution, Session } from "@irop/solvers";
import type { BlockMemory } from "./block-memory.ts";
import { Rays } from "./rays.ts";
import type { Goal, Reply, Responder } from "./reply.ts";
import { slopesOf } from "./slopes.ts";

/** A direction that is survived this many times over is as good as harmless. */
const MOST_MARGIN = 1e3;
const LEAST_SHORTFALL: Record<Goal["kind"], number> = { works: 0, nearest: 0, margin: -MOST_MARGIN, least: -Infinity };
const SHORTFALL_KEY = -1;
/** A failure is told in the rows that hold the data, such as a demand, sooner than in those that do not, such as a capacity. */
const CERTAIN_ROW_PRICE = 1e3;

export class LinearResponder implements Responder {
  readonly isProportional: boolean;
  private readonly isWhole: boolean;

  constructor(
    private readonly block: Block,
    private readonly subject: PlanOnRegion,
    private readonly memory: BlockMemory,
    private readonly session: Session,
  ) {
    this.isWhole = block.recourse.some((index) => subject.variables.integer[index]);
    this.isProportional = !this.isWhole && block.rows.every(({ body }) => isLinear(body));
  }

  respond(scenario: Scenario, goal: Goal): Reply {
    if (!this.isProportional || goal.kind === "least" || goal.kind === "nearest") return this.solve(scenario, goal);
    const { block, memory } = this;
    if (!memory.rays.has(block)) memory.rays.set(block, new Rays(block, this.subject.plan, this.subject.variables));
    const rays = memory.rays.get(block) as Rays;
    memory.lastRays = rays;
    const known = rays.recall(scenario, goal.kind);
    const reply = known ?? this.solve(scenario, goal);
    if (!known) rays.keep(scenario, reply, reply.excess > (goal.kind === "works" ? 0 : 1 - MOST_MARGIN));
    return reply;
  }

  private solve(scenario: Scenario, goal: Goal): Reply {
    const { block, memory, subject } = this;
    const point = inScenario(subject.plan, scenario);
    const lp = this.programAt(point, goal);
    const { status, x, nearest, duals, basis } = lp
      ? this.session.solveLinear(lp, { basis: memory.basis, gap: CONVERGED })
      : ({ status: "infeasible" } as LinearSolution);
    memory.basis = basis ?? memory.basis;
    const recourse = (x ?? nearest)?.subarray(0, block.recourse.length) ?? block.recourse.map((index) => point[index]);
    for (const [k, index] of block.recourse.entries()) point[index] = recourse[k];
    const failed = status === "infeasible" || nearest ? Infinity : Number.NaN;
    return {
      recourse,
      multipliers: duals,
      excess: x?.[block.recourse.length] ?? (status === "unbounded" ? -Infinity : failed),
      slopes: duals && slopesOf(block, duals, point),
    };
  }

  /** Returns nothing where a row is undefined. */
  private programAt(point: Point, goal: Goal): LinearProgram | undefined {
    const { block, subject } = this;
    const columnOf = new Int32Array(subject.plan.length).fill(-1);
    for (let column = 0; column < block.recourse.length; column += 1) columnOf[block.recourse[column]] = column;
    const { plan, variables, isRecourse } = subject;
    const lp = new LinearProgram();
    for (const index of block.recourse) {
      const column = lp.addColumn(
        variables.lower[index],
        variables.upper[index],
        variables.integer[index] === 1,
        index,
      );
      if (this.memory.units.has(index)) lp.units.set(column, this.memory.units.get(index) as number);
    }
    const shortfall = lp.addColumn(LEAST_SHORTFALL[goal.kind], Infinity, false, SHORTFALL_KEY);
    lp.cost[shortfall] = 1;
    const held = substituter((index) => (isRecourse(index) ? undefined : point[index]));
    for (const [row, { body, equality }] of block.rows.entries()) {
      const linear = isLinear(body) ? body : held(body);
      if (!isLinear(linear) || Number.isNaN(constantOf(linear))) return undefined;
      const { constant, variables: indices, weights } = linearParts(linear);
      let rest = constant;
      let rise = 0;
      for (let k = 0; k < indices.length; k += 1) {
        const column = columnOf[indices[k]];
        if (column >= 0) lp.push(column, weights[k]);
        else {
          rest += weights[k] * point[indices[k]];
          rise += weights[k] * (point[indices[k]] - plan[indices[k]]);
        }
      }
      if (linear !== body) rise = evaluate(body, point) - evaluate(body, plan) || 0;
      if (linear !== body && !equality) rise = Math.max(Math.abs(rise), LEAST_RISE * largestTerm(body, point));
      // Whole recourse may work further along the ray and yet fail at u, so a margin must leave every row met.
      if (this.isWhole && !equality) rise = Math.abs(rise);
      if (this.isWhole && equality && rise !== 0 && goal.kind === "margin") lp.lower[shortfall] = 0;
      if (goal.kind === "least") rise = Number(row === goal.row);
      if (goal.kind === "least" && row === goal.row) lp.units.set(shortfall, largestTerm(body, point) || 1);
      if (!Number.isFinite(rest + rise)) return undefined;
      if (goal.kind !== "nearest" && rise !== 0) lp.push(shortfall, -rise);
      const signs = equality ? [-1, 1] : [-1];
      for (const sign of goal.kind === "nearest" ? signs : []) {
        const slack = lp.addColumn(0, Infinity, false, SHORTFALL_KEY - lp.columnCount);
        lp.cost[slack] = (mentions(body, subject.isUncertain) ? 1 : CERTAIN_ROW_PRICE) / (largestTerm(body, plan) || 1);
        lp.push(slack, sign);
      }
      lp.endRow(equality ? -rest : -Infinity, -rest);
    }
    return lp;
  }
}
