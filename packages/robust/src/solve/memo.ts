import type { Model } from "@irop/model";
import type { Basis, Session } from "@irop/solvers";
import { Memo } from "@irop/verify";
import { timeFor } from "./time.ts";

const byRun = new WeakMap<object, WeakMap<Model, Memo>>();

/** What the verifier has worked out about a model in this run. Its programs are small, so they are solved whatever the time. */
export function memoOf(model: Model, session: Session): Memo {
  const memos = byRun.get(session.key) ?? new WeakMap<Model, Memo>();
  byRun.set(session.key, memos);
  if (!memos.has(model))
    memos.set(
      model,
      new Memo(model, (lp, warm) => timeFor("small proof", session).solveLinear(lp, { basis: warm as Basis })),
    );
  return memos.get(model) as Memo;
}
