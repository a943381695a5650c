import type { History, Model } from "@irop/model";
import { hasLaws, sampleHistory } from "@irop/robust";

/** Each has a stream that no search draws from. So many test rows tell a share to within 2.2%. */
const SAMPLES = { test: { count: 2000, stream: 8 }, training: { count: 2000, stream: 9 } };

/** Gives nothing unless every uncertain parameter has a distribution. */
export async function drawnRows(
  model: Model,
  purpose: keyof typeof SAMPLES,
  seed?: number,
): Promise<History | undefined> {
  return hasLaws(model) ? { ...(await sampleHistory(model, { ...SAMPLES[purpose], seed })), noun: "draw" } : undefined;
}
