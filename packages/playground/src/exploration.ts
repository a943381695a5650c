/** One model at its own budget and at those around it. The budget that is chosen is solved first. */

import { withOtherBudgets } from "@irop/compiler";
import { writtenBudget } from "@irop/present";
import { type Axis, type Job, type Result, type Reuse, type SweepPoint, Thread } from "@irop/runtime";
import { wordsFor } from "./faults.ts";

/** The rest of the curve is solved unasked only if the first solve was this quick, and each point then gets twice as long. */
const QUICK_SECONDS = 5;
const REACH = 3;

/** Even steps through the model's own amount, round ones where it allows. */
function stepsAround(amount: number): number[] {
  const isRound = (step: number): boolean => /^(1|2|2\.5|5)e/.test(Number(step.toPrecision(10)).toExponential());
  const count = [5, 6, 7, 8, 4, 9].find((steps) => isRound(amount / steps)) ?? 5;
  return Array.from({ length: REACH * count + 1 }, (_, k) => (amount * k) / count);
}

/** The ends, and then ever finer halves, so that the curve has its shape early. */
function coarseToFine(count: number): number[] {
  const fineness = (k: number): number => (k === 0 || k === count - 1 ? Number.MAX_SAFE_INTEGER : k & -k);
  return Array.from({ length: count }, (_, k) => k).sort((a, b) => fineness(b) - fineness(a));
}

/** The place of the model's own budget, until there is an axis. */
const AS_WRITTEN = -1;

export class Exploration {
  axis: Axis | undefined;
  /** Places count along the axis. */
  chosen = AS_WRITTEN;
  readonly results = new Map<number, Result>();
  fault: string | undefined;
  running:
    | { readonly place: number; readonly since: number; readonly stop: AbortController; best?: Result }
    | undefined;
  private writtenPlace = AS_WRITTEN;
  private queue = [AS_WRITTEN];

  constructor(
    private readonly job: Job,
    private readonly onChange: () => void,
  ) {
    this.work();
  }

  jobAt(place: number): Job {
    const { job, axis } = this;
    return place === this.writtenPlace || !axis?.budget
      ? job
      : { ...job, model: withOtherBudgets(job.model, axis.budget.statement(axis.values[place])) };
  }

  /** The answer at the chosen budget: the final one, or the best so far. */
  get answer(): Result | undefined {
    return this.results.get(this.chosen) ?? (this.running?.place === this.chosen ? this.running.best : undefined);
  }

  get points(): SweepPoint[] {
    const { axis } = this;
    return axis
      ? [...this.results].map(([place, result]) => ({ at: { [axis.name]: axis.values[place] }, result }))
      : [];
  }

  choose(place: number): void {
    const { running, results } = this;
    this.chosen = place;
    if (!results.has(place) && (running?.place !== place || running.stop.signal.aborted)) {
      // A budget that was only passed on the way is solved later, if the curve is still being filled in.
      const later = this.queue.length > 0 && running ? [...this.queue, running.place] : this.queue;
      this.queue = [place, ...later];
      running?.stop.abort();
      if (!running) this.work();
    }
    this.onChange();
  }

  /** The answer at the chosen budget is kept as far as it has come. */
  stop(): void {
    this.queue = [];
    this.running?.stop.abort();
  }

  private async work(): Promise<void> {
    const thread = Thread.take("auto");
    let reuse: Reuse = "first";
    for (let place = this.queue.shift(); place !== undefined; place = this.queue.shift()) {
      if (this.results.has(place)) continue;
      const running: Exploration["running"] = { place, since: performance.now(), stop: new AbortController() };
      this.running = running;
      const onInterim = (best: Result): void => {
        running.best = best;
        if (place === this.chosen) this.onChange();
      };
      try {
        const job = this.jobAt(place);
        const settings = place === this.chosen ? job.settings : { ...job.settings, timeLimit: 2 * QUICK_SECONDS };
        this.keep(
          place,
          await thread.run({ ...job, settings }, { signal: running.stop.signal, onInterim, reuse }),
          running.stop.signal.aborted,
        );
        reuse = "nominal";
      } catch (error) {
        if (place === this.chosen) [this.fault, this.queue] = [wordsFor(error), []];
      }
      if (this.queue.length > 0) this.onChange();
    }
    this.running = undefined;
    thread.release();
    this.onChange();
  }

  private keep(place: number, result: Result, wasStopped: boolean): void {
    if (result.stopped === "signal" && (place !== this.chosen || this.queue.includes(place))) return;
    const budget = place === AS_WRITTEN ? writtenBudget(this.job.model, result) : undefined;
    if (budget) {
      this.axis = budget.axisOver(stepsAround(budget.amount));
      const { values } = this.axis;
      this.writtenPlace = (values.length - 1) / REACH;
      this.chosen = this.writtenPlace;
      if (result.seconds <= QUICK_SECONDS && !wasStopped) this.queue = coarseToFine(values.length);
    }
    this.results.set(place === AS_WRITTEN ? this.writtenPlace : place, result);
  }
}
