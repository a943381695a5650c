/** Runs one job so that Ctrl-C stops it with its best answer, and shows its progress on a terminal. */

import { progressText } from "@irop/present";
import { type Job, type Result, Thread } from "@irop/runtime";
import { interruption, statusLine } from "../output/terminal.ts";

export async function supervise<Way extends "run" | "print">(
  job: Job,
  way: Way,
): Promise<Awaited<ReturnType<Thread[Way]>>> {
  let best: Result | undefined;
  let shownAt = performance.now();
  const show = (): void => {
    if (!process.stderr.isTTY || performance.now() - shownAt < 400) return;
    shownAt = performance.now();
    statusLine(`${progressText(best, job.model, process.uptime())}${best ? "  (Ctrl-C stops with this answer)" : ""}`);
  };
  const keep = (interim: Result): void => {
    best = interim;
  };
  const ticker = setInterval(show, 500);
  try {
    const outcome = Thread.take(job.settings.backend)[way](job, { signal: interruption(), onInterim: keep });
    return await (outcome as ReturnType<Thread[Way]>);
  } finally {
    clearInterval(ticker);
    statusLine("");
  }
}
