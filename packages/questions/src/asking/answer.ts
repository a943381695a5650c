/** Answers a model's question. */

import { decisionsOf } from "@irop/compiler";
import type { Model } from "@irop/model";
import { refuseUnsuitedBackend, timeFor } from "@irop/robust";
import { backTest } from "./back-test.ts";
import { heldOptimum, refuseUnboundedOptimum } from "./budgets.ts";
import { withCheckedCover } from "./checked-cover.ts";
import type { Findings } from "./findings.ts";
import { type Inquiry, withoutAnswer } from "./inquiry.ts";
import { answerInverse } from "./inverse.ts";
import { boundByMeasure } from "./merit.ts";
import { withRepairs } from "./repairs.ts";
import { answerStability } from "./stability.ts";
import { answerWorstCase } from "./worst-case.ts";

const QUESTIONS: Record<Model["question"], (model: Model, inquiry: Inquiry) => Findings> = {
  inverse: answerInverse,
  resilience: answerInverse,
  feasibility: answerInverse,
  stability: answerStability,
  robust: answerWorstCase,
  nominal: answerWorstCase,
};

/** The model with its decisions held at the nominal optimum; or, if there is none, the findings that say so. */
export function withNominalPlan(model: Model, { session, memory }: Omit<Inquiry, "publish">): Model | Findings {
  const nominal = heldOptimum(model, session, memory.nominal);
  if (!nominal.answer) return withoutAnswer(model, nominal, session);
  if (nominal.isEndless) refuseUnboundedOptimum(model.objectives[0]);
  const { point } = nominal.answer;
  const held =
    model.only?.map((index): [number, number] => [index, point[index]]) ?? decisionsOf(model.variables, point);
  return { ...model, fixed: new Map([...model.fixed, ...held]) };
}

export function answer(written: Model, fixNominal: boolean, inquiry: Inquiry): Findings {
  refuseUnsuitedBackend(written, inquiry.session.settings.backend);
  const checked = written.question === "nominal" ? written : withCheckedCover(written, inquiry.session);
  const model = fixNominal ? withNominalPlan(checked, inquiry) : checked;
  if (!("question" in model)) return withRepairs(model, inquiry.session);
  const session = model.history ? timeFor("before the back-test", inquiry.session) : inquiry.session;
  const findings = QUESTIONS[model.question](model, { ...inquiry, session });
  if (findings.conflict) return withRepairs(findings, inquiry.session);
  boundByMeasure(findings, timeFor("result", inquiry.session));
  return { ...findings, backTest: backTest(findings, inquiry.session) };
}
