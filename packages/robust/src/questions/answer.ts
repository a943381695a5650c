/** Answers a model's question. */

import { nominalTask, ownDecisionsOf, withFixed } from "@irop/compiler";
import { type Model, maximisesMerit } from "@irop/model";
import { backTest } from "../history/back-test.ts";
import { solveTask } from "../solve/solve-task.ts";
import { nominalGaps, nominalOptimum, refuseUnboundedOptimum } from "./budgets.ts";
import { withCheckedCover } from "./checked-cover.ts";
import type { Findings } from "./findings.ts";
import { type Inquiry, withoutAnswer } from "./inquiry.ts";
import { answerInverse } from "./inverse.ts";
import { refuseUnsuitedBackend } from "./model-class.ts";
import { answerStability } from "./stability.ts";
import { answerWorstCase } from "./worst-case.ts";

const BACK_TEST_SHARE = 0.1;

/** The model with its decisions held at the nominal optimum; or, if there is none, the findings that say so. */
export function withNominalPlan(model: Model, { session, memory }: Omit<Inquiry, "publish">): Model | Findings {
  const solved =
    model.fixed.size === 0
      ? nominalOptimum(model, 0, session, memory.nominal)
      : solveTask(nominalTask(model, 0, withFixed(model.variables, model.fixed)), session, {
          gaps: nominalGaps(model, 0),
        });
  if (!solved.answer) return withoutAnswer(model, solved, session);
  if (solved.unbounded) refuseUnboundedOptimum(model.objectives[0]);
  return { ...model, fixed: new Map([...model.fixed, ...ownDecisionsOf(model, solved.answer.point)]) };
}

export function answer(written: Model, fixNominal: boolean, inquiry: Inquiry): Findings {
  refuseUnsuitedBackend(written, inquiry.session.settings.backend);
  const checked = written.question === "nominal" ? written : withCheckedCover(written, inquiry.session);
  const model = fixNominal ? withNominalPlan(checked, inquiry) : checked;
  if (!("question" in model)) return model;
  const ask =
    model.question === "stability" ? answerStability : maximisesMerit(model) ? answerInverse : answerWorstCase;
  const findings = ask(
    model,
    model.history ? { ...inquiry, session: inquiry.session.share(1 - BACK_TEST_SHARE) } : inquiry,
  );
  return { ...findings, backTest: backTest(findings, inquiry.session) };
}
