import type { Expr, Point, Requirement, Variables } from "@irop/model";
export interface FiniteRow extends Requirement {
  /** The row of the task that it comes from, if any. */
  readonly source?: number;
  /** Set when a point that breaks it may still serve, with a smaller cover or a higher level. The task's own row then decides. */
  readonly isRobust?: boolean;
  /** Set when it is that row in just one scenario, whose neighbours may be worse. */
  readonly isCut?: boolean;
  /** What that row has been divided by, in the variables of the task. */
  readonly divisor?: Expr;
}

/** A finite problem: minimise the objective within the bounds and the rows. A search may append rows and variables. */
export interface Problem {
  readonly variables: Variables;
  readonly rows: FiniteRow[];
  readonly objective: Expr;
}

/** The point, made as long as the problem now is. */
export function extended(point: Point, { variables }: Pick<Problem, "variables">): Point {
  const longer = variables.start.slice(0, variables.count);
  longer.set(point.subarray(0, variables.count));
  return longer;
}
