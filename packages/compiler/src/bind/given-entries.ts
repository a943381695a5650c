/** Single entries of a param, such as `avail[Soya 48]`, which are laid over its value from the other sources. */

import { didYouMean, plural, type Statement } from "@irop/dsl";
import {
  type Domain,
  domainArity,
  domainSize,
  entryName,
  type Member,
  positionInDomain,
  suggestMember,
} from "@irop/model";
import { type Given, memberFrom, refuse } from "./given-data.ts";

/** The name before the subscripts, if there are any. */
export const stemOfEntry = (key: string): string | undefined => /^([^[]+)\[.*\]$/s.exec(key)?.[1].trim();

/** Members may be written as a result names them, or in quotes as a model does. */
function positionOf(name: string, key: string, domain: Domain, given: Given): number {
  const inside = key.slice(key.indexOf("[") + 1, -1).normalize("NFC");
  for (let position = 0; /[,"]/.test(inside) && position < domainSize(domain); position += 1)
    if (entryName("", domain, position) === `[${inside}]`) return position;
  const subscripts = (inside.match(/\s*"[^"]*"\s*|[^,]+/g) ?? []).map((part) => part.trim().replace(/^"(.*)"$/, "$1"));
  const arity = domainArity(domain);
  if (subscripts.length !== arity)
    refuse(given, `"${name}" takes ${plural(arity, "subscript")}, and ${key} has ${subscripts.length}.`);
  const position = positionInDomain(domain, subscripts);
  if (position >= 0) return position;
  const example = domainSize(domain) > 0 ? `Its entries are named like ${entryName(name, domain, 0)}.` : undefined;
  return refuse(
    given,
    `There is no ${key}: that is outside the index set of "${name}".`,
    suggestMember(domain, subscripts) ?? example,
  );
}

/** By position in the domain. Of two that name one entry, the later counts. */
export function givenEntries(
  name: string,
  domain: Domain,
  all: ReadonlyMap<string, Given>,
): Map<number, Given & { value: Member }> {
  const entries = [...all].filter(([key]) => stemOfEntry(key) === name);
  return new Map(
    entries.map(([key, given]) => [
      positionOf(name, key, domain, given),
      { ...given, value: memberFrom(given.value, key, given) },
    ]),
  );
}

export function checkGivenNames(statements: readonly Statement[], given: ReadonlyMap<string, Given>): void {
  const kinds = new Map(
    statements.flatMap((statement): [string, string][] => {
      if (statement.kind === "variable") return [[statement.name.text, statement.role]];
      return statement.kind === "set" || statement.kind === "param" || statement.kind === "let"
        ? [[statement.name.text, statement.kind]]
        : [];
    }),
  );
  const names = [...kinds].filter(([, kind]) => kind === "set" || kind === "param").map(([name]) => name);
  for (const [key, source] of given) {
    const name = stemOfEntry(key) ?? key;
    const kind = kinds.get(name);
    if (kind === "set" && name !== key) refuse(source, `"${name}" is a set, which is given whole.`);
    const cure = kind && `It is declared with "${kind}". Give it its value from a param, and set that.`;
    if (!names.includes(name))
      refuse(source, `The model has no param or set "${name}".`, cure ?? didYouMean(name, names));
  }
}
