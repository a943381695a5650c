import type { Model } from "@irop/model";
import { fromAmount, type Result } from "@irop/runtime";
import { measuredText, tellingBound } from "./estimates.ts";
import { meritName, meritText, percent, shown } from "./numbers.ts";
/** The best answer so far, and how far it may be from the best there is. */
export function progressText(best: Result | undefined, model: Model, seconds: number): string {
  const time = `${seconds.toFixed(0)} s`;
  const [name, cost] = Object.entries(best?.objectives ?? {})[0] ?? [];
  if (best?.merit === null && cost) return `${time}  ${name} ${shown(cost.worst, 8)}  bound ${shown(cost.bound, 8)}`;
  if (best === undefined || best.merit === null) return `${time}  solving…`;
  const { merit, bound } = best;
  const gap =
    bound === null || merit === 0
      ? "–"
      : percent((fromAmount(bound) - fromAmount(merit)) / Math.abs(fromAmount(merit)), 2);
  return `${time}  ${meritName(model)} ${measuredText(merit, best, model, 6)}  bound ${meritText(tellingBound(best, model), model, 6)}  gap ${gap}`;
}
