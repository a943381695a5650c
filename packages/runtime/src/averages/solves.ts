import type { Model } from "@irop/model";
import type { Memory } from "@irop/questions";
import { type RunSettings, secondsOf } from "@irop/solvers";
import type { Result } from "../result/result.ts";
import { solveJob, type Watcher } from "../solve-job.ts";

/** The solves of one run, which share its time limit. */
export class Solves {
  private started: number | undefined;
  private count = 0;

  constructor(
    private readonly settings: RunSettings,
    private readonly watcher?: Watcher,
  ) {}

  private get seconds(): number {
    return this.started === undefined ? 0 : (performance.now() - this.started) / 1000;
  }

  get isOver(): boolean {
    return this.seconds >= secondsOf(this.settings) || this.watcher?.interrupted() === true;
  }

  /** With the time and the solves of the whole run. */
  totalled(result: Result): Result {
    return { ...result, solves: Math.max(result.solves, this.count), seconds: Math.max(result.seconds, this.seconds) };
  }

  keep(result: Result): void {
    this.watcher?.keep?.(this.totalled(result));
  }

  async run(
    model: Model,
    { share = 1, fixNominal = false, brief, gap, memory, interim }: Request = {},
  ): Promise<Result> {
    const { settings, watcher } = this;
    const spent = (settings.spent ?? 0) + this.seconds + (1 - share) * Math.max(0, secondsOf(settings) - this.seconds);
    const started = (): void => {
      if (this.started === undefined) watcher?.started?.();
      this.started ??= performance.now();
    };
    const keep = watcher?.keep && interim && ((result: Result): void => this.keep(interim(result)));
    const job = { model, fixNominal, settings: { ...settings, spent, ...(brief && { brief }), ...(gap && { gap }) } };
    const result = await solveJob(job, { interrupted: () => false, ...watcher, started, keep }, memory);
    this.count += result.solves;
    return result;
  }
}

interface Request {
  /** Of the time that is left. */
  readonly share?: number;
  readonly fixNominal?: boolean;
  readonly brief?: true;
  readonly gap?: number;
  readonly memory?: Memory;
  /** Puts an answer on the way in the user's terms. */
  interim?(result: Result): Result;
}
