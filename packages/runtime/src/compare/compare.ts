/** Solves and replays each candidate in turn, on one thread and within one time limit. */

import { IropError, listed } from "@irop/dsl";
import { type History, type Model, maximisesMerit, type Objective } from "@irop/model";
import { DEFAULT_SECONDS } from "@irop/solvers";
import type { Job } from "../job.ts";
import type { ComparedPlan, CompareProgress, PlanComparison } from "../result/comparison.ts";
import { withPlan } from "../result/plan.ts";
import type { Evaluation, Result } from "../result/result.ts";
import { guarded } from "../threads/guarded.ts";
import { Thread } from "../threads/thread.ts";
import { inTurn } from "../threads/turns.ts";
import type { BudgetLimits, Limits } from "../work/limits.ts";
import type { Candidate } from "./candidates.ts";
import type { Contest } from "./contest.ts";
import { type Replayed, ranking, scoreOf, unscored } from "./scores.ts";
import { pairedTest } from "./statistics.ts";

export { contestOf } from "./contest.ts";

export interface Watch {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: CompareProgress) => unknown;
}

/** What is known of a plan before it is scored. */
type Solved = Pick<ComparedPlan, "status" | "error" | "stopped" | "merit" | "x" | "rules" | "warnings">;

interface Entry extends Solved, Pick<ComparedPlan, "seconds"> {
  readonly replayed?: Replayed;
}

/** Each plan gets an equal part of the time that is left. Its solve may take this share of it, and its replay what it needs. */
const SOLVING_SHARE = 0.85;
/** The limits come first, since every plan rests on them. */
const LIMITS_SHARE = 0.3;

const withoutPlan = (status: Solved["status"]): Solved => ({ status, merit: null, x: {}, warnings: [] });
const hasPlan = ({ status }: Solved): boolean => !["infeasible", "unknown", "error"].includes(status);

/** The nominal scenario comes first, for each plan's cost there. */
function withNominalRow(rows: History, { coordinates, variables }: Model): History {
  const nominal = Float64Array.from(coordinates, (index) => variables.start[index]);
  const weights = Float64Array.from([0, ...rows.weights]);
  return { ...rows, labels: ["", ...rows.labels], rows: [nominal, ...rows.rows], weights };
}

const NO_LIMIT = "The nominal problem gave no plan, so the budget has no limit to compare the plans at.";

class Run {
  private readonly started = performance.now();
  private thread: Thread | undefined;
  budgets: BudgetLimits | undefined;
  backend: string | undefined;
  readonly entries = new Map<string, Entry>();

  constructor(
    private readonly contest: Contest,
    private readonly signal: AbortSignal | undefined,
    private readonly onProgress: (progress: CompareProgress) => unknown,
  ) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get limits(): Limits {
    const names = this.contest.model.objectives.map(({ name }) => name);
    return this.budgets?.limits ?? Object.fromEntries(names.map((name) => [name, null]));
  }

  private get remaining(): number {
    return Math.max(0, (this.contest.settings.timeLimit ?? DEFAULT_SECONDS) - this.seconds);
  }

  get stopped(): Result["stopped"] {
    if (this.signal?.aborted) return "signal";
    return this.remaining > 0 ? undefined : "time";
  }

  private get worker(): Thread {
    this.thread ??= Thread.take(this.contest.settings.backend);
    return this.thread;
  }

  /** With that share of the time that is left. */
  private jobOf(model: Model, share: number): Job {
    const timeLimit = Number((share * this.remaining).toPrecision(3));
    return { model, settings: { ...this.contest.settings, timeLimit, brief: true }, fixNominal: false };
  }

  private announce(plan: string, step: CompareProgress["step"]): void {
    this.onProgress({
      plan,
      step,
      done: this.entries.size,
      total: this.contest.candidates.length,
      seconds: this.seconds,
    });
  }

  private atLimits(model: Model): Model {
    const objectives = model.objectives.map((objective): Objective => {
      const limit = this.limits[objective.name];
      return limit === null ? objective : { ...objective, budget: { kind: "at", limit } };
    });
    return { ...model, objectives };
  }

  private async solve({ model: modelOf, given }: Candidate): Promise<Solved> {
    const model = await modelOf();
    // A plan that comes without its rules gets them from a solve, where no test row can choose them.
    if (given && (given.rules || !model.follows?.size)) return { ...withoutPlan("given"), ...given };
    if (maximisesMerit(model) && !this.budgets) return withoutPlan("unknown");
    const share = SOLVING_SHARE / (this.contest.candidates.length - this.entries.size);
    const result = await this.worker.run(this.jobOf(this.atLimits(model), share), { signal: this.signal });
    const { status, stopped, merit, x, rules } = result;
    this.backend ??= result.backend;
    const warnings = result.warnings.filter((warning) => !this.contest.warnings.includes(warning));
    return { status, ...(stopped && { stopped }), merit, x, ...(rules && { rules }), warnings };
  }

  private async replay(plan: Solved, name: string): Promise<Replayed | undefined> {
    const { model: own, unseen } = this.contest;
    const objectives = own.objectives.map((objective) => ({ ...objective, budget: undefined }));
    const history = withNominalRow(unseen.rows, own);
    const model = withPlan({ ...own, objectives, history, reported: undefined, start: undefined }, plan, name);
    const replayOn = (rows: History): Promise<Evaluation | undefined> =>
      this.worker.replay(this.jobOf({ ...model, history: rows }, 1), this.limits, this.signal);
    const evaluation = await replayOn(history);
    if (!evaluation) return undefined;
    const [nominal, ...scenarios] = evaluation.scenarios;
    if (!evaluation.averages) return { nominal, scenarios };
    const training = own.history ? (await replayOn(own.history))?.averages : evaluation.averages;
    return training && { nominal, scenarios, averages: { training, test: evaluation.averages } };
  }

  private async outcomeOf(candidate: Candidate): Promise<Omit<Entry, "seconds">> {
    const { name, sameAs } = candidate;
    const twin = sameAs === undefined ? undefined : this.entries.get(sameAs);
    if (twin) return twin;
    try {
      this.announce(name, "solving");
      const solved = await this.solve(candidate);
      if (!hasPlan(solved)) return solved;
      this.announce(name, "replaying");
      const replayed = await this.replay(solved, name);
      return replayed ? { ...solved, replayed } : { ...solved, stopped: this.stopped ?? "time" };
    } catch (error) {
      const [{ message, hint }] =
        error instanceof IropError
          ? error.diagnostics
          : [{ message: `A fault in irop: ${String(error).split("\n")[0]}` }];
      return { ...withoutPlan("error"), error: hint ? `${message} ${hint}` : message };
    }
  }

  async play(): Promise<void> {
    const { model, candidates } = this.contest;
    try {
      this.announce(candidates[0].name, "solving");
      if (!this.stopped) this.budgets = await this.worker.limits(this.jobOf(model, LIMITS_SHARE), this.signal);
      for (const candidate of candidates) {
        if (this.stopped) return;
        const before = this.seconds;
        this.entries.set(candidate.name, { ...(await this.outcomeOf(candidate)), seconds: this.seconds - before });
      }
    } finally {
      this.thread?.release();
    }
  }
}

function scoredPlans({ candidates, model, unseen }: Contest, run: Run): PlanComparison["plans"] {
  const unreached: Entry = { ...withoutPlan("unknown"), stopped: run.stopped, seconds: 0 };
  return Object.fromEntries(
    candidates.map(({ name, kind }): [string, ComparedPlan] => {
      const { replayed, x, rules, warnings, seconds, ...solved } = run.entries.get(name) ?? unreached;
      const score = replayed ? scoreOf(replayed, unseen.rows, model.objectives, run.limits) : unscored();
      return [name, { kind, ...solved, ...score, x, ...(rules && { rules }), warnings, seconds }];
    }),
  );
}

/** Why some plans have no figures, or worse ones than they might. */
function shortfalls(plans: PlanComparison["plans"]): string[] {
  const namesWhere = (holds: (plan: ComparedPlan) => unknown): string[] =>
    Object.keys(plans).filter((name) => holds(plans[name]));
  const cutShort = namesWhere(({ stopped }) => stopped);
  const cause = namesWhere(({ stopped }) => stopped === "signal").length > 0 ? "An interruption" : "The time limit";
  return [
    ...namesWhere(({ error }) => error).map((name) => `There is no plan for ${name}. ${plans[name].error}`),
    ...(cutShort.length > 0 ? [`${cause} cut short the work on ${listed(cutShort)}.`] : []),
  ];
}

export async function runContest(contest: Contest, { signal, onProgress }: Watch): Promise<PlanComparison> {
  const { model, unseen, settings } = contest;
  const progress = guarded((event: CompareProgress) => onProgress?.(event));
  const start = (): Run => new Run(contest, signal, progress.call);
  const played = await inTurn(signal, async () => {
    const own = start();
    await own.play();
    return own;
  });
  const run = played ?? start();
  const plans = scoredPlans(contest, run);
  const [best, next]: (string | undefined)[] = ranking(plans, model.objectives);
  const servedBy = (name: string): boolean[] | undefined =>
    run.entries.get(name)?.replayed?.scenarios.map(({ served }) => served);
  const ofBest = best === undefined ? undefined : servedBy(best);
  for (const name of Object.keys(plans)) {
    const own = servedBy(name);
    if (own && ofBest && name !== best) plans[name].againstBest = pairedTest(own, ofBest, [...unseen.rows.weights]);
  }
  const stops = Object.values(plans).map((plan) => plan.stopped);
  const stopped = (["signal", "time"] as const).find((cause) => stops.includes(cause));
  return {
    format: 1,
    rows: unseen.rows.rows.length,
    test: unseen.source,
    trainingRows: model.history?.rows.length ?? 0,
    limits: run.limits,
    plans,
    best: best === undefined ? null : { name: best, ...plans[best] },
    next: next ?? null,
    ...(stopped && { stopped }),
    warnings: [
      ...contest.warnings,
      ...(run.budgets?.warnings ?? (stopped === "signal" ? [] : [NO_LIMIT])),
      ...shortfalls(plans),
      ...progress.warnings,
    ],
    backend: run.backend ?? settings.backend ?? "auto",
    seconds: run.seconds,
  };
}
