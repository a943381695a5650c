/** What the searches and the command may use of the verifier. */
export { BlockCheck } from "./recourse/block-check.ts";
export { allOf, PROVEN, type Verdict } from "./verdict.ts";
export { costOfDecisions, Memo, verifyClaim } from "./verify.ts";
export type { Adviser, PieceAdvice, Response, Tools, Witness } from "./witness.ts";
