/** Solves a model at every point of a grid of params or budgets. */

import type { Given } from "@irop/compiler";
import { fail, IropError } from "@irop/dsl";
import type { Model } from "@irop/model";
import { host } from "#host";
import type { Job, Reuse } from "../job.ts";
import type { SweepPoint } from "../result/result.ts";
import { Thread } from "./thread.ts";

/** One dimension of a sweep. */
export interface Axis {
  /** The param, or `budget`. */
  readonly name: string;
  readonly values: readonly number[];
  /** For a budget: the text of its statement at a value, and whether the values are percentages. */
  readonly budget?: {
    readonly percent: boolean;
    statement(value: number): string;
    /** Where the values are distances from the optimum: the limit that each stands for, and those whose limits are round. */
    readonly limits?: { at(value: number): number; readonly round: readonly number[] };
  };
}

const MOST_POINTS = 1_000_000;
/** More threads are started once the work that is left looks longer than this. */
const WORTH_A_THREAD_MS = 1000;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `from:to:count`, or a comma list. */
export function valuesOf(specification: string | readonly number[], label: string): number[] {
  const refuse = (cause: string): never =>
    fail(undefined, `${label}: ${cause}.`, 'Write from:to:count, as in "0:5:21", or a list, as in "1,2,5".');
  if (typeof specification !== "string")
    return specification.length > 0 && specification.every(Number.isFinite)
      ? [...specification]
      : refuse("it needs finite numbers");
  const isRange = specification.includes(":");
  const numbers = specification
    .split(isRange ? ":" : ",")
    .map((part) =>
      NUMBER.test(part.trim()) && Number.isFinite(Number(part)) ? Number(part) : refuse(`"${part}" is not a number`),
    );
  if (!isRange) return [...new Set(numbers)];
  const [from, to, count] = numbers;
  if (numbers.length !== 3 || !Number.isInteger(count) || count < 1)
    refuse("a range needs a start, an end and an integer count of at least 1");
  if (count > MOST_POINTS) refuse(`a sweep has a limit of ${MOST_POINTS} points`);
  // Rounded, 0:1:11 gives 0.3 and not 0.30000000000000004.
  return [
    ...new Set(
      Array.from({ length: count }, (_, k) =>
        k === 0 ? from : Number((from + ((to - from) * k) / (count - 1)).toPrecision(14)),
      ),
    ),
  ];
}

/** Whether the text of a budget lists values. */
export const isBudgetRange = (text: string): boolean =>
  !text.includes("(") && /[\d%.]\s*[:,]\s*[-+.\d]/.test(text.replace(/^\s*[\p{L}_][\p{L}\p{N}_]*\s*:/u, ""));

/** `0%:5%:21`, `1,2,5`, `at 100:120:5`, `f1: 0:3:7 from -2`: a budget statement with values in place of its amount. */
export function budgetAxis(text: string): Axis {
  const [, head, middle, tail] = /^\s*((?:[\p{L}_][\p{L}\p{N}_]*\s*:\s*)?(?:at\s+)?)(.*?)(\s+from\s.*)?$/su.exec(
    text,
  ) as RegExpExecArray;
  const amounts = middle.includes(":") ? middle.split(":").slice(0, 2) : middle.split(",");
  const percent = amounts.some((amount) => amount.includes("%"));
  if (percent && amounts.some((amount) => !amount.includes("%") && Number(amount) !== 0))
    fail(undefined, "--budget: either all of its values are percentages, or none is.");
  return {
    name: "budget",
    values: valuesOf(middle.replaceAll("%", ""), "--budget"),
    budget: { percent, statement: (value) => `${head}${value}${percent ? "%" : ""}${tail ?? ""}` },
  };
}

/** Every point, the last axis varying fastest. A shard is one unbroken stretch of them, so that neighbours stay together. */
export function gridOf(axes: readonly Axis[], shard?: readonly [part: number, of: number]): number[][] {
  if (axes.length < 1 || axes.length > 2)
    fail(
      undefined,
      `A sweep varies one or two things, not ${axes.length}.`,
      "For example: --vary e1=0:5:21, or --budget 0%:5%:21",
    );
  if (axes[0].name === axes[1]?.name)
    fail(
      undefined,
      `"${axes[0].name}" is varied twice.`,
      axes[0].budget && "To vary two budgets, write each as a param, and vary those.",
    );
  if (axes.reduce((count, { values }) => count * values.length, 1) > MOST_POINTS)
    fail(undefined, `A sweep has a limit of ${MOST_POINTS} points.`);
  const grid = axes.reduce<number[][]>(
    (points, { values }) => points.flatMap((point) => values.map((value) => [...point, value])),
    [[]],
  );
  if (shard === undefined) return grid;
  const [part, of] = shard;
  if (!(Number.isInteger(part) && Number.isInteger(of) && part >= 1 && part <= of))
    fail(undefined, "A shard is written as part/count, with the part from 1 to the count.", "For example: --shard 2/8");
  return grid.slice(Math.floor((grid.length * (part - 1)) / of), Math.floor((grid.length * part) / of));
}

export interface SweepPlan {
  readonly axes: readonly Axis[];
  readonly grid: readonly (readonly number[])[];
  /** The job with some params and the budget replaced. */
  jobAt(given: ReadonlyMap<string, Given>, budget: string | undefined): Promise<Job>;
  readonly jobs?: number;
  readonly signal?: AbortSignal;
  /** If it throws, the sweep stops, and rejects with that error. */
  onPoint?(point: SweepPoint): unknown;
}

export function jobAtPoint(
  { axes, jobAt }: Pick<SweepPlan, "axes" | "jobAt">,
  values: readonly number[],
): Promise<Job> {
  const given = new Map(
    axes.flatMap(({ name, budget }, k): [string, Given][] =>
      budget ? [] : [[name, { value: values[k], origin: "--vary" }]],
    ),
  );
  return jobAt(given, axes.flatMap(({ budget }, k) => budget?.statement(values[k]) ?? [])[0]);
}

/** A fault that every point shares is the model's or the flags', and is thrown. Returns the model of the first point that has one. */
export async function probeSweep(plan: Pick<SweepPlan, "axes" | "jobAt">): Promise<Model> {
  const whole = gridOf(plan.axes);
  let fault: unknown;
  for (const share of [0, 0.5, 1, 0.25, 0.75]) {
    try {
      return (await jobAtPoint(plan, whole[Math.round(share * (whole.length - 1))])).model;
    } catch (error) {
      fault ??= error;
    }
  }
  throw fault;
}

/** The points of the grid that one thread has yet to solve. */
type Stretch = { next: number; end: number };

/** A new or idle thread takes the far half of the longest stretch. */
function steal(stretches: Stretch[]): Stretch {
  const longest = stretches.reduce((best, one) => (one.end - one.next > best.end - best.next ? one : best));
  const taken = { next: longest.end - Math.floor((longest.end - longest.next) / 2), end: longest.end };
  longest.end = taken.next;
  stretches.push(taken);
  return taken;
}

/** Returns the points that were finished, in the order of the grid. */
export async function runSweep(plan: SweepPlan): Promise<SweepPoint[]> {
  const { axes, grid, jobs } = plan;
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1))
    fail(undefined, `The number of jobs must be a positive integer, not ${jobs}.`);
  const failure = new AbortController();
  const signal = plan.signal ? AbortSignal.any([plan.signal, failure.signal]) : failure.signal;
  const report = async (point: SweepPoint): Promise<void> => {
    try {
      await plan.onPoint?.(point);
    } catch (error) {
      failure.abort(error);
    }
  };
  const points: (SweepPoint | undefined)[] = grid.map(() => undefined);
  const stretches = [{ next: 0, end: grid.length }];
  const lanes: Promise<void>[] = [];
  const most = Math.min(jobs ?? host.cores, grid.length);

  const work = async (first: Stretch): Promise<void> => {
    let thread: Thread | undefined;
    let lastParams: string | undefined;
    try {
      for (
        let stretch = first;
        stretch.next < stretch.end && !signal.aborted;
        stretch = stretch.next < stretch.end ? stretch : steal(stretches)
      ) {
        const index = stretch.next++;
        const at = Object.fromEntries(axes.map(({ name }, k) => [name, grid[index][k]]));
        const params = String(grid[index].filter((_, k) => !axes[k].budget));
        const reuse: Reuse = lastParams === undefined ? "first" : lastParams === params ? "nominal" : "start";
        try {
          const job = await jobAtPoint(plan, grid[index]);
          thread ??= Thread.take(job.settings.backend);
          const result = await thread.run({ ...job, settings: { ...job.settings, brief: true } }, { signal, reuse });
          lastParams = params;
          if (signal.aborted) break;
          points[index] = { at, result };
          const isWorthIt =
            reuse !== "first" && 1000 * result.seconds * (stretch.end - stretch.next) > WORTH_A_THREAD_MS;
          if (isWorthIt && lanes.length < most) lanes.push(work(steal(stretches)));
        } catch (error) {
          lastParams = undefined;
          const message = error instanceof IropError ? error.diagnostics[0].message : String(error).split("\n")[0];
          points[index] = { at, error: message };
        }
        report(points[index] as SweepPoint);
      }
    } finally {
      thread?.release();
    }
  };
  const firsts = [
    stretches[0],
    ...Array.from({ length: Math.max(0, (jobs === undefined ? 1 : most) - 1) }, () => steal(stretches)),
  ];
  lanes.push(...firsts.map(work));
  for (let waited = 0; waited < lanes.length; waited += 1) await lanes[waited];
  failure.signal.throwIfAborted();
  return points.filter((point) => point !== undefined);
}
