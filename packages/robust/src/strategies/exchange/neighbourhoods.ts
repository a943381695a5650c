/** Where branching has not closed the gap, the best plan is improved by holding most of its integer values, and solving for the rest. */

import type { Task } from "@irop/compiler";
import { indicesWithRole } from "@irop/model";
import { Neighbourhoods } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import { Declined, type Strategy, unless, unlessGoal } from "../../solve/strategy.ts";
import { timeFor } from "../../solve/time.ts";
import { sharedMaster } from "./master.ts";

/** Fewer are a neighbourhood in themselves. */
const FEW_INTEGERS = 24;

const wholeDecisions = ({ variables, cover }: Task): number =>
  [
    ...indicesWithRole(variables, "var"),
    ...(cover.kind === "nominal" ? indicesWithRole(variables, "recourse") : []),
  ].filter((index) => variables.integer[index] && variables.lower[index] < variables.upper[index]).length;

export const unlessManyIntegers = (task: Task): Declined | undefined =>
  unlessGoal("formula", task) ?? unless(wholeDecisions(task) > FEW_INTEGERS, "few decisions are integers");

/** `searches` are strategies that work on the master. */
export const inNeighbourhoods = (searches: readonly Strategy[]): Strategy => ({
  name: "neighbourhood-search",
  match: unlessManyIntegers,
  run(context, session) {
    const { task, incumbent } = context;
    const { duals, best, isCutShort } = incumbent;
    const master = sharedMaster(context);
    const matched = searches.filter((search) => !(search.match(task) instanceof Declined));
    const neighbourhoods = new Neighbourhoods(master.problem, session.settings.seed);
    master.takeBest();
    while (master.best && incumbent.state === "open" && !neighbourhoods.isExhausted && !session.isNearlyOver) {
      const [before, time] = [master.best, timeFor("one neighbourhood", session)];
      const isSearched = master.holding(neighbourhoods.next(extended(before.point, master.problem)), () => {
        for (const search of matched) if (!master.isClosed) search.run(context, time, undefined);
      });
      neighbourhoods.learn(master.best !== before, isSearched || !time.isNearlyOver);
    }
    [incumbent.duals, incumbent.isCutShort] = [incumbent.best === best ? duals : {}, isCutShort];
  },
});
