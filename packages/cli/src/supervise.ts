/** Runs one job so that Ctrl-C stops it with its best answer, and shows its progress on a terminal. */
import type { Model } from "@irop/compiler";
import {
  fromAmount,
  type Job,
  loadBackend,
  type Result,
  runHere,
  type Settings,
  stopsPromptly,
  Thread,
} from "@irop/runtime";
import { interruption, statusLine } from "./output/terminal.ts";
import { meritName, meritText, percent } from "./output/wording.ts";

function progressText(best: Result | undefined, model: Model, seconds: number): string {
  if (best === undefined || best.merit === null) return `${seconds.toFixed(0)} s  solving…`;
  const { merit, bound } = best;
  const gap =
    bound === null || merit === 0
      ? "–"
      : percent((fromAmount(bound) - fromAmount(merit)) / Math.abs(fromAmount(merit)), 2);
  return `${seconds.toFixed(0)} s  ${meritName(model)} ${meritText(merit, model, 6)}  bound ${meritText(bound, model, 6)}  gap ${gap}  (Ctrl-C stops with this answer)`;
}

interface Watchdog {
  startSigintWatchdog(): boolean;
  stopSigintWatchdog(): boolean;
  watchdogHasPendingSigint(): boolean;
}

/** The one way to see Ctrl-C without a turn of the event loop is the watchdog of Node's own REPL. Where it is missing, a thread serves. */
function watchdog(): Watchdog | undefined {
  try {
    process.noDeprecation = true;
    const found = (process as unknown as { binding(name: string): Watchdog }).binding("contextify");
    return typeof found.watchdogHasPendingSigint === "function" && found.startSigintWatchdog() ? found : undefined;
  } catch {
    return undefined;
  }
}

/** The solver's code is compiled in the background while the model is read. */
export function warmUp(backend: Settings["backend"] = "auto"): void {
  if (backend === "auto" || backend === "highs") loadBackend("highs").catch(() => undefined);
}

/** A thread costs a third of a second, which is most of a short run, so a job that stops promptly by itself runs here. */
export async function supervise(job: Job): Promise<Result> {
  let best: Result | undefined;
  let shownAt = performance.now();
  const show = (): void => {
    if (performance.now() - shownAt < 400) return;
    shownAt = performance.now();
    statusLine(progressText(best, job.model, process.uptime()));
  };
  const keep = (interim: Result): void => {
    best = interim;
  };
  const ticker = setInterval(show, 500);
  const dog = stopsPromptly(job.model, job.settings.backend) ? watchdog() : undefined;
  try {
    if (dog === undefined)
      return await Thread.take(job.settings.backend).run(job, { signal: interruption(), onInterim: keep });
    const interrupted = (): boolean => {
      show();
      return dog.watchdogHasPendingSigint();
    };
    return await runHere(job, { interrupted, keep: process.stderr.isTTY ? keep : undefined });
  } finally {
    dog?.stopSigintWatchdog();
    clearInterval(ticker);
    statusLine("");
  }
}
