/** One model at its own budget and at those around it. The budget that is chosen is solved first. */

import { withOtherBudgets } from "@irop/compiler";
import { type WrittenBudget, writtenBudget } from "@irop/present";
import { type Job, type Result, type Reuse, type SweepPoint, Thread, withStart } from "@irop/runtime";
import { wordsFor } from "./faults.ts";

/** The rest of the curve is solved unasked only if the first solve was this quick. */
const QUICK_SECONDS = 5;

/** The ends, and then ever finer halves, so that the curve has its shape early. */
function coarseToFine(count: number): number[] {
  const fineness = (k: number): number => (k === 0 || k === count - 1 ? Number.MAX_SAFE_INTEGER : k & -k);
  return Array.from({ length: count }, (_, k) => k).sort((a, b) => fineness(b) - fineness(a));
}

/** The place of the model's own budget, until there is an axis. */
const AS_WRITTEN = -1;

export interface ExplorationEvents {
  onChange(): void;
  /** In seconds, as the page has it now: for the chosen budget, or for another point of the curve. */
  timeLimit(isChosen: boolean): number | undefined;
}

export class Exploration {
  axis: WrittenBudget["axis"] | undefined;
  /** Places count along the axis. */
  chosen = AS_WRITTEN;
  writtenPlace = AS_WRITTEN;
  readonly results = new Map<number, Result>();
  fault: string | undefined;
  running:
    | { readonly place: number; readonly since: number; readonly stop: AbortController; best?: Result }
    | undefined;
  private queue = [AS_WRITTEN];

  constructor(
    private readonly job: Job,
    private readonly events: ExplorationEvents,
  ) {
    this.work();
  }

  jobAt(place: number): Job {
    const { job, axis } = this;
    return place === this.writtenPlace || !axis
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

  /** The places of the curve that have no answer, or one that was cut short. */
  get unfinished(): number[] {
    return coarseToFine(this.axis?.values.length ?? 0).filter(
      (place) => this.results.get(place)?.stopped ?? !this.results.has(place),
    );
  }

  choose(place: number): void {
    this.chosen = place;
    if (!this.results.has(place)) this.solveFirst(place);
    this.events.onChange();
  }

  /** A point that was cut short starts again from its best plan. */
  solveFirst(place: number): void {
    const { running } = this;
    if (running?.place === place && !running.stop.signal.aborted) return;
    // A budget that was only passed on the way is solved later, if the curve is still being filled in.
    const later = this.queue.length > 0 && running ? [...this.queue, running.place] : this.queue;
    this.queue = [place, ...later.filter((other) => other !== place)];
    running?.stop.abort();
    if (!running) this.work();
  }

  finishCurve(): void {
    this.queue = this.unfinished;
    if (!this.running) this.work();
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
      const earlier = this.results.get(place);
      if (earlier && !earlier.stopped) continue;
      const running: Exploration["running"] = { place, since: performance.now(), stop: new AbortController() };
      this.running = running;
      const onInterim = (best: Result): void => {
        running.best = best;
        if (place === this.chosen) this.events.onChange();
      };
      try {
        const job = this.jobAt(place);
        const model = earlier?.cover ? withStart(job.model, earlier, "the last answer") : job.model;
        const settings = { ...job.settings, timeLimit: this.events.timeLimit(place === this.chosen) };
        const { signal } = running.stop;
        this.keep(place, await thread.run({ ...job, model, settings }, { signal, onInterim, reuse }), signal.aborted);
        reuse = "nominal";
      } catch (error) {
        if (place === this.chosen) [this.fault, this.queue] = [wordsFor(error), []];
      }
      if (this.queue.length > 0) this.events.onChange();
    }
    this.running = undefined;
    thread.release();
    this.events.onChange();
  }

  private keep(place: number, result: Result, wasStopped: boolean): void {
    const isPassedOver = result.stopped === "signal" && (place !== this.chosen || this.queue.includes(place));
    if (isPassedOver || (result.stopped && !result.cover && this.results.get(place)?.cover)) return;
    const budget = place === AS_WRITTEN ? writtenBudget(this.job.model, result) : undefined;
    if (budget) {
      [this.axis, this.writtenPlace, this.chosen] = [budget.axis, budget.place, budget.place];
      this.results.delete(AS_WRITTEN);
    }
    this.results.set(budget?.place ?? place, result);
    if (budget && result.seconds <= QUICK_SECONDS && !wasStopped)
      this.queue = this.unfinished.filter((other) => other !== budget.place);
  }
}
