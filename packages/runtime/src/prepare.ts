/** Joins what was loaded with the data and the settings into jobs. The library and the command both start here. */

import { type Given, withOtherBudgets } from "@irop/compiler";
import { createSource, readProgram } from "@irop/dsl";
import { refuseFile, type SolverFile } from "@irop/formats";
import type { Model } from "@irop/model";
import type { Settings } from "@irop/solvers";
import { type Input, type Loaded, type LoadOptions, load, type Variant } from "./input/load.ts";
import type { Job } from "./job.ts";
import { settingsOf } from "./options.ts";
import { decisionsMatching, withPlan, withStart } from "./result/plan.ts";

export interface Preparation extends LoadOptions, Settings {
  readonly given: ReadonlyMap<string, Given>;
  /** Decisions to hold: the nominal optimum, or an earlier result. */
  readonly fix?: "nominal" | Given;
  /** Patterns for the decisions that `fix` holds. */
  readonly only?: string | readonly string[];
  readonly start?: Given;
}

export interface Prepared extends Pick<Loaded, "paths" | "text" | "format"> {
  /** What the input holds, unless it is an irop model. */
  readonly solverFile?: () => Promise<SolverFile>;
  jobAt(varied?: ReadonlyMap<string, Given>, budget?: string): Promise<Job>;
  /** With other statements, or another history. */
  variant(variant: Variant): Promise<Job>;
}

const hasReference = (budget: string): boolean =>
  readProgram(createSource("", ""), { budget }).statements.some((one) => one.kind === "budget" && one.reference);

export async function prepare(input: Input, preparation: Preparation): Promise<Prepared> {
  const settings = settingsOf(preparation);
  const { given, fix, start } = preparation;
  const only = [preparation.only ?? []].flat();
  if (only.length > 0 && fix === undefined)
    refuseFile("--only", "This chooses among the decisions that --fix holds.", "Add --fix plan.json.");
  const { bind, solverFile, ...loaded } = await load(input, preparation);
  for (const plan of [fix, start])
    if (typeof plan === "object") (await import("./stored/shape.ts")).checkShape(plan.value, "plan", plan.origin);
  const withPlans = (written: Model): Model => {
    const bound = only.length > 0 ? { ...written, only: decisionsMatching(written, only) } : written;
    const held = typeof fix === "object" ? withPlan(bound, fix.value, fix.origin) : bound;
    return start ? withStart(held, start.value, start.origin) : held;
  };
  const jobOf = (model: Model): Job => ({ model, settings, fixNominal: fix === "nominal" });
  let last: { key: string; model: Model } | undefined;
  const jobAt: Prepared["jobAt"] = async (varied = new Map(), budget = undefined) => {
    const key = JSON.stringify([...varied]);
    // A budget that is a plain number changes nothing else, so the model is not built again.
    let model =
      last?.key === key && budget !== undefined && !hasReference(budget)
        ? withOtherBudgets(last.model, budget)
        : undefined;
    if (model === undefined) {
      const bound = await bind(
        new Map([...given, ...varied]),
        budget === undefined ? undefined : { budget: [...[preparation.budget ?? []].flat(), budget] },
      );
      model = withPlans(bound);
      last = { key, model };
    }
    return jobOf(model);
  };
  return {
    ...loaded,
    solverFile: solverFile && (() => solverFile(given)),
    jobAt,
    variant: async (variant) => jobOf(withPlans(await bind(given, variant))),
  };
}
