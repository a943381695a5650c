/** What the searches and the command may use of the verifier. */

export type { BoundVerdict, BoundWitness } from "./bound.ts";
export { checkNoPlan, checkRivalWins, checkWholeRange, rowsOfBound } from "./bound.ts";
export { allOf, type Failure, PROVEN, type Verdict } from "./evidence/verdict.ts";
export type { Adviser, PieceAdvice, Response, Tools, Witness } from "./evidence/witness.ts";
export { Memo } from "./memo.ts";
export { entails, type Judgement, type Proven } from "./proven.ts";
export { BlockCheck } from "./recourse/block-check.ts";
export { verifyClaim } from "./verify.ts";
