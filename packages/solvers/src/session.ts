import type { LinearProgram } from "@irop/model";
import {
  type Backend,
  type Controls,
  LEAST_SECONDS,
  type SmoothBackend,
  type SmoothProblem,
} from "./backends/backend.ts";
import type { Cone, ConicSolution } from "./linear/conic.ts";
import { solveConic } from "./linear/conic.ts";
import { type LinearOptions, type LinearSolution, solveLinear } from "./linear/linear.ts";
import { DEFAULT_SECONDS, type Settings } from "./settings.ts";
import { FEW_VARIABLES, type Solvers } from "./solvers.ts";
export interface RunSettings extends Settings {
  /** Leaves out the comparisons that a sweep has no column for. */
  readonly brief?: boolean;
  /** Set where nobody will read the witness of the bound, which can be most of a result. It is still checked. */
  readonly omitsWitness?: boolean;
  /** The seconds of the time limit that went before the run. */
  readonly spent?: number;
}

export const secondsOf = ({ timeLimit = DEFAULT_SECONDS, spent = 0 }: RunSettings): number =>
  Math.max(0, timeLimit - spent);

/** How a run is watched and stopped from outside. */
export interface Observer {
  interrupted(): boolean;
  /** Called where a report can be made: before each call of a solver, and within a long one. Some calls may take long. */
  atPause(mayBeLong: boolean): void;
  /** Native code is entered, or has returned. Calls nest, and the thread must not be killed within any. */
  inNativeCode?(inside: boolean): void;
}

/** In milliseconds. */
export type Clock = () => number;

/** What all the sessions of one run share. */
interface Run {
  readonly settings: RunSettings;
  readonly solvers: Solvers;
  readonly observer?: Observer;
  readonly clock: Clock;
  readonly started: number;

  solves: number;
  /** Whether the linear solver may hold a program of this run. */
  isHolding?: boolean;
  /** That of the mixed-integer search that is running, if one is. */
  gap?: number;

  /** The largest linear program solved so far, and the longest that one took. */
  pace: { size: number; rows: number; seconds: number };
}

const LONG_ENTRIES = 10_000;

/** A run's solvers, with a deadline. It never changes: a step that should take less time is handed another. */
export class Session {
  private constructor(
    private readonly run: Run,
    private readonly deadline: number,
    private readonly canBeInterrupted = true,
    private readonly isGivenUp?: () => boolean,
  ) {}

  static open(
    settings: RunSettings,
    solvers: Solvers,
    observer?: Observer,
    clock: Clock = () => performance.now(),
  ): Session {
    const started = clock();
    const run = { settings, solvers, observer, clock, started, solves: 0, pace: { size: 0, rows: 1, seconds: 0 } };
    return new Session(run, started + 1000 * secondsOf(settings));
  }

  get settings(): RunSettings {
    return this.run.settings;
  }

  get solvers(): Solvers {
    return this.run.solvers;
  }

  get solves(): number {
    return this.run.solves;
  }

  get runningGap(): number {
    return this.run.gap ?? Infinity;
  }

  get seconds(): number {
    return (this.run.clock() - this.run.started) / 1000;
  }

  get remaining(): number {
    return (this.deadline - this.run.clock()) / 1000;
  }

  get interrupted(): boolean {
    return this.run.observer?.interrupted() ?? false;
  }

  get expired(): boolean {
    return this.remaining <= 0 || this.shouldStop();
  }

  /** Whether too little time is left for a solver to do anything in. */
  get isNearlyOver(): boolean {
    return this.remaining < 10 * LEAST_SECONDS || this.expired;
  }

  private shouldStop = (): boolean => (this.canBeInterrupted && this.interrupted) || this.isGivenUp?.() === true;

  within(seconds: number): Session {
    return new Session(
      this.run,
      Math.min(this.deadline, this.run.clock() + 1000 * seconds),
      this.canBeInterrupted,
      this.isGivenUp,
    );
  }

  /** Ends early as soon as the condition holds. */
  until(condition: () => boolean): Session {
    return new Session(
      this.run,
      this.deadline,
      this.canBeInterrupted,
      () => condition() || this.isGivenUp?.() === true,
    );
  }

  /** With that share of the time that is left. */
  share(part: number): Session {
    return part === 1 ? this : this.within(part * this.remaining);
  }

  /** For the work that turns an answer into a result, which gets a moment even when the time is up. */
  withGrace(seconds: number): Session {
    const moment = this.run.clock() + 1000 * seconds;
    return new Session(this.run, this.interrupted ? moment : Math.max(this.deadline, moment), false);
  }

  /** Stands for the run, as the key of what is kept for its length. */
  get key(): object {
    return this.run;
  }

  private controls = (): Controls => ({
    seconds: Math.max(LEAST_SECONDS, this.remaining),
    shouldStop: (this.run.observer && this.canBeInterrupted) || this.isGivenUp ? this.shouldStop : undefined,
    onGap: (gap) => {
      this.run.gap = gap;
    },
  });

  private pause(mayBeLong: boolean): void {
    if (this.canBeInterrupted) this.run.observer?.atPause(mayBeLong);
  }

  private inside<T>({ isNative }: Backend, work: () => T): T {
    const { observer } = this.run;
    if (isNative) observer?.inNativeCode?.(true);
    try {
      return work();
    } finally {
      if (isNative) observer?.inNativeCode?.(false);
    }
  }

  /** A search never yields, so this runs when it is over. */
  private releaseAfterwards(): void {
    const { run } = this;
    const backend = run.solvers.linear;
    if (run.isHolding || !backend.release) return;
    run.isHolding = true;
    queueMicrotask(() => {
      run.isHolding = false;
      this.inside(backend, () => backend.release?.());
    });
  }

  solveLinear(lp: LinearProgram, options: LinearOptions = {}): LinearSolution {
    const { run } = this;
    if (this.expired) return { status: "stopped", value: Infinity, bound: -Infinity };
    this.pause(lp.size > LONG_ENTRIES || (run.solvers.linear.name !== "highs" && lp.integer.includes(1)));
    run.solves += 1;
    const started = this.run.clock();
    // A solver that takes far longer than on a like program is going in circles. Its steps are about as many as the rows.
    const patience =
      lp.size <= 2 * run.pace.size ? 1.5 + 2 * run.pace.seconds * Math.max(1, lp.rowCount / run.pace.rows) : undefined;
    const onIncumbent = (x: Float64Array): boolean => {
      const isEnough = options.onIncumbent?.(x) === true;
      this.pause(false);
      return isEnough;
    };
    const backend = run.solvers.linear;
    this.releaseAfterwards();
    const solution = this.inside(backend, () =>
      solveLinear({ backend, controls: this.controls }, lp, {
        patience,
        ...options,
        onIncumbent: options.onIncumbent && onIncumbent,
      }),
    );
    run.gap = undefined;
    if (solution.x)
      run.pace = {
        size: Math.max(run.pace.size, lp.size),
        rows: Math.max(run.pace.rows, lp.rowCount),
        seconds: Math.max(run.pace.seconds, (this.run.clock() - started) / 1000),
      };
    return solution;
  }

  /** An interior point's optimum, if there is a solver for cones and it finds one. */
  solveConic(lp: LinearProgram, cones: readonly Cone[]): ConicSolution | undefined {
    const { conic } = this.run.solvers;
    if (conic === undefined || this.expired) return undefined;
    this.pause(lp.size > LONG_ENTRIES);
    this.run.solves += 1;
    return solveConic(conic, this.controls(), lp, cones);
  }

  /** A local solution, or at least the last point reached. */
  solveSmooth(problem: SmoothProblem, backend: SmoothBackend): Float64Array | undefined {
    const { solvers } = this.run;

    if (this.expired) return undefined;
    this.pause(problem.start.length > FEW_VARIABLES);
    this.run.solves += 1;
    solvers.usedSmooth = backend.name;
    return this.inside(backend, () => backend.solve(problem, this.controls())).x;
  }
}
