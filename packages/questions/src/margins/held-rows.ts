/** Rows that keep a margin while others' are raised: their robust counterpart at that radius, as rows with no uncertainty. */

import { objectiveTask, type Task } from "@irop/compiler";
import {
  addAuxiliary,
  type Expr,
  HELD_MARGIN_EASE,
  hasRole,
  intersect,
  type Point,
  type Requirement,
  substituter,
  type Variables,
  variable,
  variablesOf,
  wholeCoordinates,
} from "@irop/model";
import { Incumbent, reducedOf, reformulated, TaskOracle } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { radiusTask } from "./groups.ts";

export class HeldRows {
  private readonly incumbent: Incumbent;
  private readonly oracle: TaskOracle;

  /** At an infinite radius they hold on the whole range. */
  constructor(base: Task, rows: readonly Requirement[], radius: number, session: Session) {
    const free = radiusTask(base, base.variables, rows);
    // A whole scenario lies at the very radius.
    const eased = wholeCoordinates(base.model).length > 0 ? radius : radius * (1 - HELD_MARGIN_EASE);
    const held = radius < Infinity ? { ...free, design: [eased] } : { ...free, cover: { kind: "all" } as const };
    const task = reformulated(objectiveTask(held, undefined));
    this.incumbent = new Incumbent(reducedOf(task));
    this.oracle = new TaskOracle(this.incumbent, session);
  }

  /** Adds the scenarios that a plan fails to the counterpart, where that is not finite. Says whether there were any. */
  cutOff(plan: Point): boolean {
    return this.oracle.addsRows && this.oracle.examine(plan, false).length > 0;
  }

  /** The rows so far. Their recourse, and the variables of their reductions, join the table as variables of their own. */
  addTo(variables: Variables, base: Task): Requirement[] {
    const { problem } = this.incumbent.reduced;
    const { lower, upper, integer, start } = problem.variables;
    const isShared = (index: number): boolean =>
      index < base.variables.count && !hasRole(base.variables, "recourse")(index);
    const copies = new Map<number, Expr>();
    const renamed = substituter((index) => {
      if (isShared(index)) return undefined;
      if (!copies.has(index)) {
        const copy = addAuxiliary(variables, "held", lower[index], upper[index], start[index]);
        variables.integer[copy] = integer[index];
        copies.set(index, variable(copy));
      }
      return copies.get(index);
    });
    const rows = [...problem.rows, ...this.oracle.cuts.all.flatMap((cuts) => cuts.rows)];
    // A reduction may rest on bounds that the rows imply.
    for (const index of rows.flatMap(({ body }) => variablesOf(body, isShared)))
      [variables.lower[index], variables.upper[index]] = intersect(
        [variables.lower[index], variables.upper[index]],
        [lower[index], upper[index]],
      );
    return rows.map(({ name, body, equality }) => ({ name: `held ${name}`, body: renamed(body), equality }));
  }
}
