/** Finds the recourse of one block for one scenario after another. */

import type { Block, PlanOnRegion } from "@irop/geometry";
import { isAffineIn, isLinear } from "@irop/model";
import type { Session } from "@irop/solvers";
import type { BlockMemory } from "./block-memory.ts";
import { LinearResponder } from "./linear-responder.ts";
import { LocalResponder } from "./local-responder.ts";
import type { Responder } from "./reply.ts";

export const isLinearInRecourse = ({ rows }: Block, { isRecourse }: PlanOnRegion): boolean =>
  rows.every(({ body }) => isLinear(body) || isAffineIn(body, isRecourse));

export const responderFor = (block: Block, subject: PlanOnRegion, memory: BlockMemory, session: Session): Responder =>
  new (isLinearInRecourse(block, subject) ? LinearResponder : LocalResponder)(block, subject, memory, session);
