/** Lemma 2.6: where f and g are continuous in u, the closure of a cover is covered too, and has no less merit. */
import type { Reduction, Task } from "../task/task.ts";
import type { SignFacts } from "./facts.ts";

export function closure({ rows }: Task, facts: SignFacts): Reduction | undefined {
  // Every function of the language is continuous where it is defined.
  if (!rows.every(({ body }) => facts.prove(body, ({ defined }) => defined || undefined))) return undefined;
  const reason =
    "Every constraint and objective is continuous in the uncertain data, so the cover may be taken closed (Lemma 2.6).";
  return { name: "closure", guarantee: "exact", reason };
}
