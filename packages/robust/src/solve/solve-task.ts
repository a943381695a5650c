/** Solves any task. Recourse is eliminated where that is easy, and otherwise generated scenario by scenario. */
import { eliminateRecourse, slopesOfRules, type Task, uncutRadius, withFixed, withoutRanges } from "@irop/compiler";
import { hasIntegers, hasRadius, wholeCoordinates } from "@irop/model";
import type { Session } from "@irop/solvers";
import { maximiseShare } from "../history/greatest-share.ts";
import { adjusts } from "../oracles/task-oracle.ts";
import { isLinearModel } from "../questions/model-class.ts";
import { type Solved, type TaskOptions, TaskSearch } from "./task-search.ts";
import { isRound, solveTwoStage } from "./two-stage.ts";
import { maximiseWholeRadius } from "./whole-radius.ts";

/** A longer group of rows with recourse has too large a projection to be worth trying. */
const MOST_ELIMINATED_ROWS = 200;
/** The share of the time that is kept back from a search, to verify what it finds last. */
export const RESERVE = { plain: 0.03, nonlinearRecourse: 0.1 };

export function solveTask(task: Task, session: Session, options: TaskOptions): Solved {
  if (!task.objective && hasRadius(task.model.cover) && wholeCoordinates(task.model).length > 0)
    return maximiseWholeRadius(task, session, options);
  if (!task.objective && task.cover.kind === "scenarios") return maximiseShare(task, session, options);
  const projection = adjusts(task) ? eliminateRecourse(task, MOST_ELIMINATED_ROWS) : undefined;
  if (adjusts(task) && projection === undefined) return solveTwoStage(task, session, options);
  const own = projection ? { ...options, basis: undefined } : options;
  const search = new TaskSearch(projection?.task ?? task, session, own, projection ? [projection.reduction] : []);
  search.seed();
  if (task.model.ruled && task.cover.kind !== "nominal" && !options.isRestricted) tryEasierRules(search, session, own);
  return (search.isFinished ? search : search.search(session.share(1 - RESERVE.plain))).finish();
}

/** Up to this many slopes, a linear model's rules are found too quickly to need the constant plan first. */
const FEW_SLOPES = 1000;

/**
 * Rules include the constant plan, so its answer is one for them too. And without U the problem is convex,
 * and is the true one for as long as the cover does not reach an end of U.
 */
function tryEasierRules(search: TaskSearch, session: Session, options: TaskOptions): void {
  const { task, cover } = search.reduced;
  const { model, variables } = task;
  const own = {
    ...options,
    basis: undefined,
    isRestricted: true,
    onChange: (current: () => Solved) => search.adopt(current()),
  };
  const slopes = slopesOfRules(variables).filter((index) => variables.lower[index] < variables.upper[index]);
  const uncut = cover.radius && !task.objective ? uncutRadius(cover.radius.shape, model) : 0;
  if (slopes.length > FEW_SLOPES || hasIntegers(model) || !isLinearModel(model) || isRound(task) || uncut < Infinity)
    search.adopt(
      solveTask(
        { ...task, variables: withFixed(variables, new Map(slopes.map((index) => [index, 0]))) },
        session.share(0.3),
        own,
      ),
    );
  if (slopes.length === 0 || uncut === 0 || uncut === Infinity) return;
  const solved = solveTask(withoutRanges(task), session.share(0.7), own);
  search.adopt(solved, solved.bound > -uncut);
}
