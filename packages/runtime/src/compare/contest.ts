/** All that a comparison reads, checked before any solve. */

import { fail } from "@irop/dsl";
import { loadDistributions, type Model } from "@irop/model";
import type { Settings } from "@irop/solvers";
import type { Variant } from "../input/load.ts";
import { settingsOf } from "../options.ts";
import type { Prepared } from "../prepare.ts";
import { type Candidate, type Choices, candidatesOf } from "./candidates.ts";
import { type UnseenRows, unseenRows } from "./unseen-rows.ts";

export interface ContestRequest extends Choices, Settings {
  readonly test?: string;
  readonly fix?: unknown;
}

export interface Contest {
  /** Under its own cover, with the history that the solves see. */
  readonly model: Model;
  readonly unseen: UnseenRows;
  readonly candidates: readonly Candidate[];
  readonly settings: Settings;
  readonly warnings: readonly string[];
}

/** The questions that choose a plan for its merit. */
const MERIT_QUESTIONS: readonly Model["question"][] = ["inverse", "resilience", "feasibility"];

export async function contestOf(prepared: Prepared, request: ContestRequest): Promise<Contest> {
  if (request.fix !== undefined)
    fail(undefined, "A comparison cannot hold the decisions, since each plan has its own.", "Add a plan with --plan.");
  await loadDistributions();
  const unseen = await unseenRows(prepared, request.test, request.seed);
  const bindAs = async (variant: Variant): Promise<Model> =>
    (await prepared.variant({ ...variant, prefer: "cost", withhold: unseen.withhold })).model;
  const written = await bindAs({});
  const isAsked = MERIT_QUESTIONS.includes(written.question);
  const question = isAsked ? {} : { find: "inverse" };
  const bind = (variant: Variant): Promise<Model> => bindAs({ ...variant, ...question });
  const model = isAsked ? written : await bind({});
  const passedOver = `The plans are compared at the budget, so find ${written.question} is passed over.`;
  return {
    model,
    unseen,
    candidates: candidatesOf({ own: model, bind }, request),
    settings: settingsOf(request),
    warnings: [...new Set([...model.warnings, ...(isAsked ? [] : [passedOver]), ...unseen.warnings])],
  };
}
