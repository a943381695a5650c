import { translated } from "@irop/compiler";
import { fail, plural } from "@irop/dsl";
import { clamp, loadDistributions, Meter, type Model } from "@irop/model";
import { answer, type Findings, type Memory } from "@irop/questions";
import type { Session } from "@irop/solvers";
import { host } from "#host";
import { refuseOverflow } from "./host/overflow.ts";
import type { Job, Reuse } from "./job.ts";
import { openSession } from "./open-session.ts";
import { buildResult } from "./result/build.ts";
import { fromOrigins } from "./result/from-origins.ts";
import type { Result } from "./result/result.ts";
import { witnessOf } from "./result/witness.ts";

export interface Watcher {
  interrupted(): boolean;
  /** The solvers are loaded, and the time limit starts to run. */
  started?(): void;
  /** A plan is known, and will be the first answer. */
  planned?(): void;
  inNativeCode?(inside: boolean): void;
  /** Takes each best verified answer so far. */
  keep?(result: Result): void;
}

/** Interim results take at most a twentieth of the time. What the first will cost is judged by the model's size. */
const firstInterimMs = ({ variables }: Model): number => clamp(variables.count / 4, 400, 3000);
const REST_PER_INTERIM = 20;

export function freshMemory(reuse: Reuse, last?: Memory): Memory {
  return {
    nominal: (reuse === "nominal" && last?.nominal) || new Map(),
    neighbour: reuse === "start" || reuse === "nominal" ? last?.neighbour : undefined,
  };
}

/** A heap that is nearly full is collected again and again, for many minutes before it fails. A row takes twice what a number does. */
function admitToHeap({ question, coordinates, constraints }: Model): void {
  const subject = `A solve with ${plural(coordinates.length, "uncertain parameter")} and ${plural(constraints.length, "constraint")}`;
  if (question !== "nominal")
    new Meter(Infinity, host.heapBytes).admit(
      "uncertain",
      coordinates.length + 2 * constraints.length,
      undefined,
      subject,
    );
}

/** Solves a model that has no averages. */
export async function solveJob(
  { model: written, settings, fixNominal }: Job,
  watcher?: Watcher,
  memory = freshMemory("nothing"),
): Promise<Result> {
  admitToHeap(written);
  const translation = translated(written);
  const model = translation?.model ?? written;
  const resultOf = (findings: Findings, isFinal: boolean): Result => {
    const built = buildResult(findings, session, isFinal);
    const witness = settings.omitsWitness ? undefined : witnessOf(findings, translation?.origins);
    const result = {
      ...built,
      ...(witness && { witness }),
      warnings: [...built.warnings, ...session.solvers.warnings],
    };
    return translation ? fromOrigins(result, written, translation.origins) : result;
  };
  const maySample = model.merit.kind === "volume" && model.cover.kind !== "box" && model.coordinates.length > 1;
  if (model.laws.size > 0 || maySample) await loadDistributions();
  let pending: (() => Findings) | undefined;
  const first = Math.min(firstInterimMs(model), 250 * (settings.timeLimit ?? Infinity));
  let due = performance.now() + first;
  const atPause = (mayBeLong: boolean): void => {
    const [current, started] = [pending, performance.now()];
    // A short run makes no interim result, and a long one does before each call that might not come back in time.
    if (
      current === undefined ||
      !watcher?.keep ||
      (started < due && !(mayBeLong && 1000 * session.seconds > first + 600))
    )
      return;
    pending = undefined;
    const findings = current();
    if (findings.incumbent?.answer) watcher.keep(resultOf(findings, false));
    // The rest leaves time for another before the limit, or a poor first result might be the last.
    const rest = Math.min(REST_PER_INTERIM * (performance.now() - started), 250 * session.remaining);
    due = performance.now() + Math.max(100, rest);
  };
  const session: Session = await openSession(settings, model, watcher && { ...watcher, atPause });
  watcher?.started?.();
  const publish = (current: () => Findings): void => {
    pending = current;
    atPause(false);
  };
  try {
    const result = resultOf(answer(model, fixNominal, { session, memory, publish, planned: watcher?.planned }), true);
    const { linear } = session.solvers;
    if (result.status === "unknown" && linear.isOutOfMemory?.())
      fail(undefined, `The model is too large. ${linear.fault?.()}`);
    return result;
  } catch (error) {
    return refuseOverflow(error);
  }
}
