/** Solves a task with far too many rows to list: solve with those known, look for one that the answer violates, and repeat. */
import { boxRegion, type Point, type Region, type Requirement, type Task } from "@irop/compiler";
import { extended } from "../search/local.ts";
import type { Session } from "../session.ts";
import { type Solved, solveTask, type TaskOptions } from "./solve-task.ts";

/** Rows that the decision violates somewhere in the region; with none, whether that is proven. */
export type Separator = (point: Point, region: Region) => Promise<{ rows: Requirement[]; proven: boolean }>;

const MOST_ROUNDS = 300;
/** An endless side of a cover is searched out to this many times its scale. */
const FAR = 1e6;

function finitePart(region: Region, { model }: Task): Region {
  const { coordinates, variables } = model;
  if (coordinates.every((index) => region.extent(index).every(Number.isFinite))) return region;
  const end = (index: number, side: number): number => {
    const value = region.extent(index)[side];
    return Number.isFinite(value) ? value : variables.start[index] + Math.sign(value) * FAR * variables.scale[index];
  };
  return boxRegion((index) => [end(index, 0), end(index, 1)], model);
}

/** What is known for sure before the rows are complete: the start with the cover {ū}. */
function fallback(solved: Solved, start: Point | undefined): Solved {
  const { cover, task, problem } = solved.reduced;
  const point =
    start && cover.shrink && !task.objective
      ? cover.shrink(extended(start.subarray(0, task.variables.count), problem), 0)
      : undefined;
  return {
    reduced: solved.reduced,
    bound: solved.bound,
    closed: false,
    answer: point && { point, value: cover.goal?.isLogarithm ? Infinity : 0 },
  };
}

export async function generateRows(
  task: Task,
  separate: Separator,
  subject: string,
  session: Session,
  options: TaskOptions,
): Promise<Solved> {
  const generated: Requirement[] = [];
  for (let round = 0; ; round += 1) {
    // The last row may be the one that defines the objective's level, so new rows go first.
    const solved = await solveTask({ ...task, rows: [...generated, ...task.rows] }, session, {
      gaps: options.gaps,
      start: options.start,
    });
    options.onChange?.(() => fallback(solved, options.start));
    const { answer, reduced } = solved;
    if (answer === undefined) return solved;
    const whole = reduced.cover.region(answer.point);
    const region = finitePart(whole, task);
    const { rows, proven } = await separate(answer.point, region);
    if (rows.length === 0 && (proven || !session.expired)) {
      const doubt = answer.doubt ?? (proven ? undefined : `${subject}: the search for a worse scenario did not finish`);
      const unbounded = solved.unbounded && (region === whole ? "seen" : solved.unbounded);
      return { ...solved, seed: undefined, unbounded, answer: { ...answer, doubt } };
    }
    if (session.expired || round >= MOST_ROUNDS) return fallback(solved, options.start);
    generated.push(...rows);
  }
}
