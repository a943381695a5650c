/** Recourse that enters nonlinearly: a local search for the q that makes the greatest row least (Halemane and Grossmann). */

import type { Block, PlanOnRegion } from "@irop/geometry";
import {
  addAuxiliary,
  atNominal,
  CONVERGED,
  emptyVariables,
  evaluator,
  inScenario,
  largestTerm,
  type Point,
  type Scenario,
  SOLVER_TOLERANCE,
  scale,
  substituter,
  subtract,
  variable,
} from "@irop/model";
import { multipliersAt, solveFinite, solveLocally } from "@irop/optimise";
import type { FiniteRow, Problem } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { timeFor } from "../solve/time.ts";
import type { BlockMemory } from "./block-memory.ts";
import type { Goal, Reply, Responder } from "./reply.ts";
import { slopesOf } from "./slopes.ts";
import { States } from "./states.ts";

export class LocalResponder implements Responder {
  readonly isProportional = false;
  private readonly sizes: number[];
  private readonly states: States | undefined;
  private last: ArrayLike<number> | undefined;

  constructor(
    private readonly block: Block,
    private readonly subject: PlanOnRegion,
    private readonly memory: BlockMemory,
    private readonly session: Session,
  ) {
    this.states = States.of(block, subject);
    // The origin of an uncertain parameter is no term, and a row whose terms vanish at ū has only its unit.
    const nominal = atNominal(subject.variables);
    this.sizes = block.rows.map(({ written: { name, body } }) => {
      const [size, unit] = [largestTerm(nominal(body), subject.plan), memory.rowUnits.get(name) ?? 1];
      return size > CONVERGED * unit && size < Infinity ? size : unit;
    });
  }

  respond(scenario: Scenario, goal: Goal): Reply {
    const { block, session } = this;
    const point = inScenario(this.subject.plan, scenario);
    const planned = block.recourse.map((index) => point[index]);
    const starts = [this.last ?? planned, ...this.memory.starts, ...(this.last ? [planned] : [])];
    const fixed = this.byStates(point, starts, goal);
    // Equalities can have other solutions, and only a search for the margin may leave those out.
    if (fixed && (fixed.excess <= 0 || goal.kind === "margin" || goal.kind === "least")) return fixed;
    const problem = this.problemAt(point, goal);
    let best: { excess: number; found: Point } = { excess: Infinity, found: problem.variables.start };
    const consider = (found: Point | undefined): void => {
      const excess = found ? this.excessAt(found, problem, goal) : Infinity;
      if (found && excess < best.excess) best = { excess, found };
    };
    for (const start of starts) {
      consider(solveLocally(problem, Float64Array.of(...Array.from(start), 0), session));
      if (best.excess <= 0) break;
    }
    const hasFailed = goal.kind === "least" ? best.excess === Infinity : best.excess > CONVERGED;
    if (hasFailed)
      consider(
        solveFinite(problem, timeFor("global recourse", session), {
          gap: 0.1,
          below: goal.kind === "least" ? Infinity : 0,
        }).best?.point,
      );
    const recourse = best.found.subarray(0, block.recourse.length);
    if (best.excess < Infinity) this.last = recourse;
    for (const [k, index] of block.recourse.entries()) point[index] = recourse[k];
    const multipliers =
      goal.kind === "works" || goal.kind === "nearest"
        ? undefined
        : multipliersAt(problem, best.found, session)?.map((value, row) => -value / this.sizes[row]);
    const unit = goal.kind === "least" ? this.sizes[goal.row] : 1;
    return { recourse, excess: best.excess * unit, slopes: multipliers && slopesOf(block, multipliers, point) };
  }

  /** The best solution of the equalities that these starts lead to. With a row to make least, only one that meets the others. */
  private byStates(point: Point, starts: readonly ArrayLike<number>[], goal: Goal): Reply | undefined {
    const { block, sizes } = this;
    let best: Reply | undefined;
    for (const start of this.states ? starts : []) {
      const solved = this.states?.solve(point, start);
      if (solved === undefined) continue;
      const { recourse, values, slopesOfRow } = solved;
      const isOther = (row: number): boolean =>
        !block.rows[row].equality && !(goal.kind === "least" && row === goal.row);
      const shares = values.map((value, row) => (isOther(row) ? value / sizes[row] : -Infinity));
      const top = Math.max(-1, ...shares);
      if (goal.kind === "least" && top > SOLVER_TOLERANCE) continue;
      const [row, excess] = goal.kind === "least" ? [goal.row, values[goal.row]] : [shares.indexOf(top), top];
      if (excess < (best?.excess ?? Infinity))
        best = { recourse, excess, slopes: row < 0 ? undefined : slopesOfRow(row).map((slope) => slope / sizes[row]) };
      if (excess <= 0) break;
    }
    this.last = best?.recourse ?? this.last;
    return best;
  }

  /** In the recourse, numbered from 0, and then the top that the chosen rows must stay under. */
  private problemAt(point: Point, goal: Goal): Problem {
    const { rows, recourse } = this.block;
    const { lower, upper, integer } = this.subject.variables;
    const variables = emptyVariables();
    for (const index of recourse)
      variables.integer[addAuxiliary(variables, "recourse", lower[index], upper[index], point[index])] = integer[index];
    const top = variable(addAuxiliary(variables, "top", goal.kind === "least" ? -Infinity : -1));
    const local = substituter((index) => (recourse.includes(index) ? variable(recourse.indexOf(index)) : point[index]));
    const scaledRows = rows.map(({ name, body, equality }, row): FiniteRow => {
      const isUnderTop = goal.kind === "least" ? row === goal.row : !equality;
      return { name, equality, body: subtract(scale(local(body), 1 / this.sizes[row]), isUnderTop ? top : 0) };
    });
    return { variables, rows: scaledRows, objective: top };
  }

  /** The least top for this recourse; or by how much it misses the rows that are not under the top, if it does. */
  private excessAt(found: Point, { rows }: Problem, goal: Goal): number {
    const valueAt = evaluator(found.with(this.block.recourse.length, 0));
    let [top, miss] = [goal.kind === "least" ? -Infinity : -1, 0];
    for (const [row, { body, equality }] of rows.entries()) {
      const value = valueAt(body);
      if (goal.kind === "least" ? row === goal.row : !equality) top = Math.max(top, value);
      else miss = Math.max(miss, equality ? Math.abs(value) : value);
    }
    if (Number.isNaN(top + miss)) return Infinity;
    if (miss <= SOLVER_TOLERANCE) return top;
    return goal.kind === "least" ? Infinity : Math.max(top, miss);
  }
}
