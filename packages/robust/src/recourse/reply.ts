/** What is asked of the recourse of one block in one scenario, and what comes back. */

import type { Scenario } from "@irop/model";
import type { Response } from "@irop/verify";

export interface Reply extends Response {
  /** Positive when no recourse works. For a linear block, the share of the way from ū that cannot be gone. */
  readonly excess: number;
  /** How the excess rises with each coordinate of the block. */
  readonly slopes?: readonly number[];
}

export type Goal =
  /** Any recourse that works; or the one that leaves the greatest margin, which shows which way is worse. */
  | { readonly kind: "works" | "margin" }
  /** The recourse that breaks the rows least, for a scenario in which none works. */
  | { readonly kind: "nearest" }
  /** The recourse that makes one row least, while the others hold. The excess is then that row's value. */
  | { readonly kind: "least"; readonly row: number };

export interface Responder {
  /** Whether the excess is exactly that share. */
  readonly isProportional: boolean;
  respond(scenario: Scenario, goal: Goal): Reply;
}
