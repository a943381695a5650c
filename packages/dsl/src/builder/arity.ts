/** JavaScript drops an argument too many, and a model would then differ from its program with no word. */

import { fail, plural } from "../diagnostic.ts";

export function refuseExtra(name: string, most: number, given: readonly unknown[]): void {
  const count = given.findLastIndex((value) => value !== undefined) + 1;
  if (count > most) fail(undefined, `${name} takes at most ${plural(most, "argument")} here, and is given ${count}.`);
}

/** Makes each of these methods refuse more arguments than that. */
export function limitArguments<Subject>(
  prototype: Subject,
  limits: { readonly [Name in Exclude<keyof Subject, "toString">]?: number },
): void {
  for (const [name, most] of Object.entries(limits) as [keyof Subject & string, number][]) {
    const method = prototype[name] as (...given: unknown[]) => unknown;
    Object.defineProperty(prototype, name, {
      value(this: Subject, ...given: unknown[]): unknown {
        refuseExtra(name, most, given);
        return method.apply(this, given);
      },
    });
  }
}
