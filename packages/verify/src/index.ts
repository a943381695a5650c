/** What the searches and the command may use of the verifier. */

export { allOf, PROVEN, type Verdict } from "./evidence/verdict.ts";
export type { Adviser, PieceAdvice, Response, Tools, Witness } from "./evidence/witness.ts";
export { BlockCheck } from "./recourse/block-check.ts";
export { costOfDecisions, Memo, verifyClaim } from "./verify.ts";
