/** Values from `--set`, a JSON file or a program. They overrule the model and its data. */

import { didYouMean, fail, plural } from "@irop/dsl";
import { type Member, subscripted } from "@irop/model";
import type { Context } from "../compile/scope.ts";
import { DeclaredParam } from "../declarations/param.ts";
import { DeclaredSet } from "../declarations/set.ts";
import { memberIn } from "../values/symbols.ts";
import { Tuples } from "../values/tuples.ts";
import { addMember, valueFor } from "./targets.ts";

export type GivenValues = ReadonlyMap<string, { readonly value: unknown; readonly origin: string }>;

const isMember = (value: unknown): value is Member =>
  typeof value === "string" || (typeof value === "number" && !Number.isNaN(value));
const subscriptsIn = (key: string): Member[] => key.split(",").map((part) => memberIn(part.trim().normalize("NFC")));

export function applyGiven(given: GivenValues, context: Context): void {
  const codes = (members: readonly Member[]): number[] => members.map((member) => context.symbols.codeOf(member));

  for (const [key, { value, origin }] of given) {
    const span = { source: { name: origin, text: "" }, start: 0, end: 0 };
    const [, name = key, subscripts] = /^(\w+)\[(.*)\]$/s.exec(key) ?? [];
    const target = context.declared.get(name);
    if (!(target instanceof DeclaredSet || target instanceof DeclaredParam))
      fail(span, `The model declares no set or param "${name}".`, didYouMean(name, context.declared.keys()));
    const { arity } = target.entries;
    const put = (own: unknown, prefix: readonly Member[]): void => {
      if (prefix.length < arity && typeof own === "object" && own !== null && !Array.isArray(own)) {
        for (const [part, inner] of own instanceof Map ? own : Object.entries(own))
          put(inner, [
            ...prefix,
            ...(arity - prefix.length > 1 && !(inner instanceof Object && !Array.isArray(inner))
              ? subscriptsIn(String(part))
              : [memberIn(String(part).normalize("NFC"))]),
          ]);
      } else if (prefix.length !== arity)
        fail(
          span,
          `"${name}" takes ${plural(arity, "subscript")}.`,
          "Give one entry, or an object that is keyed by member.",
        );
      else if (target instanceof DeclaredParam)
        target.supplied.put(
          codes(prefix),
          isMember(own) ? valueFor(target, own) : fail(span, `${subscripted(name, prefix)} needs a number or a text.`),
          span,
          true,
        );
      else {
        const tuples = new Tuples(target.arity);
        for (const member of Array.isArray(own) ? own : fail(span, `The set "${name}" needs a list of members.`)) {
          const parts: unknown[] = [member].flat();
          if (parts.length !== target.arity || !parts.every(isMember))
            fail(span, `Each member of "${name}" needs ${plural(target.arity, "number or text", "numbers or texts")}.`);
          addMember(
            tuples,
            codes(parts.map((part) => (typeof part === "string" ? memberIn(part.normalize("NFC")) : part))),
            span,
            context,
          );
        }
        target.supplied.put(codes(prefix), tuples, span, true);
      }
    };
    put(value, subscripts === undefined ? [] : arity === 1 ? [memberIn(subscripts.trim())] : subscriptsIn(subscripts));
  }
}
