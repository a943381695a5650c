/** A master that is linear, with any radius as a plain column, takes one LP or MILP for each round. */

import type { Task } from "@irop/compiler";
import { type Expr, hasIntegers, isLinear, memoised, mentions, operandsOf } from "@irop/model";
import { isOneProgram, isPolyhedral, solveAsOneProgram } from "@irop/optimise";
import { TapedProblem } from "@irop/relaxation";
import { adjusts, fact, reducedOf } from "../../solve/facts.ts";
import { isLinearModel } from "../../solve/model-class.ts";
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

/** A radius in so many rows is a dense column, which slows every pivot. Newton's steps from the nominal basis need no such column. */
const DENSE_COLUMN = 200;

function hasDenseRadius(task: Task): boolean {
  const [{ problem, open }, radius] = [reducedOf(task), searchedRadius(task)];
  const startsWarm =
    !task.objective &&
    task.ceilings.filter((ceiling) => ceiling !== undefined).length === 1 &&
    task.model.fixed.size === 0;
  if (!startsWarm || open.length > 0 || adjusts(task) || hasIntegers(task.model) || !isLinearModel(task.model))
    return false;
  return problem.rows.filter(({ body }) => mentions(body, (index) => index === radius)).length > DENSE_COLUMN;
}

export const oneProgram: Strategy = {
  name: "one-program",
  match: (task) =>
    unlessGoal("formula", task) ??
    unless(isProgram(task), "the finite problem is not linear") ??
    unless(!hasDenseRadius(task), "the radius would be a dense column"),
  form: exchangeForm,
  run: (context, session) =>
    onMaster(context, session, (master) => {
      if (!isOneProgram(master, session)) return false;
      solveAsOneProgram(master, session);
      return true;
    }),
};
