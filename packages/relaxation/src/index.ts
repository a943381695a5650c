export type { Cut } from "./cuts.ts";
export { impliedBounds } from "./implied-bounds.ts";
export { NODE_KEYS } from "./lifting.ts";
export { minorantsOf } from "./minorants.ts";
export type { FiniteRow, Problem } from "./problem.ts";
export { extended } from "./problem.ts";
export { Relaxation, SURPLUS_KEY } from "./relaxation.ts";
export { TapedProblem } from "./taped-problem.ts";
