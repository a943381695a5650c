/** Loaded on demand, because most models have no distribution. jStat alone loses its digits in the tails. */
export { default as betainc } from "@stdlib/math-base-special-betainc";
export { default as erfc } from "@stdlib/math-base-special-erfc";
export { default as jStat } from "jstat";
export { incompleteGamma } from "./incomplete-gamma.ts";
