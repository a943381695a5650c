/** A master that is linear, with any radius as a plain column, takes one LP or MILP for each round. */

import type { Task } from "@irop/compiler";
import { type Expr, isLinear, memoised, operandsOf } from "@irop/model";
import { isOneProgram, isPolyhedral, solveAsOneProgram } from "@irop/optimise";
import { TapedProblem } from "@irop/relaxation";
import { fact, reducedOf } from "../../solve/facts.ts";
import { type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { exchangeForm, onMaster, searchedRadius } from "./master.ts";

/** Whether it is neither linear nor piecewise linear in its operands. */
function bends(expr: Expr): boolean {
  if (expr.op === "sum") return expr.partners?.some((partner) => partner >= 0) === true;
  return expr.op === "product" || expr.op === "norm" || (expr.op === "call" && expr.name !== "abs");
}

const isProgram = fact((task: Task): boolean => {
  const { problem } = reducedOf(task);
  const isCurved = memoised<boolean>((expr, recur) => bends(expr) || operandsOf(expr).some(recur));
  if (![problem.objective, ...problem.rows.map(({ body }) => body)].some((body) => !isLinear(body) && isCurved(body)))
    return true;
  // A product is linear after all where one factor is held, or is binary.
  return searchedRadius(task) === undefined && isPolyhedral(new TapedProblem(problem));
});

export const oneProgram: Strategy = {
  name: "one-program",
  match: (task) => unlessGoal("formula", task) ?? unless(isProgram(task), "the finite problem is not linear"),
  form: exchangeForm,
  run: (context, session) =>
    onMaster(context, session, (master) => {
      if (!isOneProgram(master, session)) return false;
      solveAsOneProgram(master, session);
      return true;
    }),
};
