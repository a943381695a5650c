/** Reads values that come from outside the text (JSON, a flag, or a program) into sets and params. */
import { IropError, plural } from "@irop/dsl";
import {
  type Domain,
  domainArity,
  domainSize,
  entryName,
  type IndexSet,
  type Member,
  type Meter,
  memberOf,
  positionInDomain,
  rangeSet,
  SetBuilder,
  subscripted,
  subscriptsAt,
  suggestMember,
} from "@irop/model";
import { type Param, quoted } from "./scope.ts";

export interface Given {
  readonly value: unknown;
  /** The file or the flag that gave it. */
  readonly origin: string;
}

export function refuse({ origin }: Given, message: string, hint?: string): never {
  throw new IropError([{ file: origin, message, ...(hint === undefined ? {} : { hint }) }]);
}

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const isMember = (value: unknown): value is Member => typeof value === "string" || Number.isFinite(value);
const normalised = (member: Member): Member => (typeof member === "string" ? member.trim().normalize("NFC") : member);

function shown(value: unknown): string {
  if (isList(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" ? quoted(value) : String(value);
}

/** Splits a key at its commas. One with too many holds members with commas, and is looked up as a result would name it. */
function keySplitter(domain: Domain): (key: string) => Member[] {
  let positions: Map<string, number> | undefined;
  return (key) => {
    const parts = key.split(",").map(normalised);
    if (parts.length <= domainArity(domain)) return parts;
    positions ??= new Map(Array.from({ length: domainSize(domain) }, (_, k) => [entryName("", domain, k), k]));
    const position = positions.get(`[${normalised(key)}]`);
    return position === undefined ? parts : subscriptsAt(domain, position);
  };
}

/** An indexed set is an object of lists, keyed by member. One that is left out is empty. */
export function setsFromGiven(name: string, domain: Domain, given: Given, meter: Meter): IndexSet[] {
  if (domain.length === 0) return [setFromGiven(name, given, meter)];
  const { value } = given;
  if (typeof value !== "object" || value === null || isList(value))
    refuse(given, `The indexed set "${name}" needs an object with a list for each key, but is given ${shown(value)}.`);
  const sets = Array.from({ length: domainSize(domain) }, () => rangeSet(1, 0));
  const split = keySplitter(domain);
  for (const [key, list] of value instanceof Map ? value : Object.entries(value)) {
    const subscripts = domainArity(domain) > 1 ? split(String(key)) : [normalised(String(key))];
    const position = subscripts.length === domainArity(domain) ? positionInDomain(domain, subscripts) : -1;
    if (position < 0)
      refuse(
        given,
        `There is no ${subscripted(name, subscripts)}: that is outside the index set of "${name}".`,
        suggestMember(domain, subscripts),
      );
    sets[position] = setFromGiven(subscripted(name, subscripts), { ...given, value: list }, meter);
  }
  return sets;
}

function setFromGiven(name: string, given: Given, meter: Meter): IndexSet {
  const list = given.value instanceof Set ? [...given.value] : given.value;
  if (!isList(list)) refuse(given, `The set "${name}" needs a list of members, but is given ${shown(list)}.`);
  meter.admit("members", list.length, undefined, `The set "${name}"`);
  const builder = new SetBuilder(isList(list[0]) ? list[0].length : 1);
  for (const [k, entry] of Array.from(list).entries()) {
    const parts = isList(entry) ? Array.from(entry) : [entry];
    if (parts.length === 0 || parts.length !== builder.arity || !parts.every(isMember)) {
      const wanted = builder.arity === 1 ? "a number or a text" : `a list of ${builder.arity} numbers or texts`;
      refuse(given, `Member ${k + 1} of "${name}" must be ${wanted}, but is ${shown(entry)}.`);
    }
    if (!builder.add(parts.map(normalised))) refuse(given, `"${name}" lists ${parts.map(quoted).join(", ")} twice.`);
  }
  return builder.build();
}

export function store(param: Param, position: number, value: Member): void {
  param.numbers[position] = typeof value === "number" ? value : Number.NaN;
  if (typeof value === "string") param.texts.set(position, value);
  else param.texts.delete(position);
}

/** A number that was saved as text. One with a leading zero is a code. */
const PLAIN_NUMBER = /^\s*-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d{1,2})?\s*$/;
const INFINITIES = new Map<unknown, number>([
  ["inf", Infinity],
  ["-inf", -Infinity],
]);

export function memberFrom(value: unknown, place: string, given: Given): Member {
  if (typeof value !== "string" && typeof value !== "boolean" && (typeof value !== "number" || Number.isNaN(value)))
    refuse(given, `${place} must be a number, but is ${shown(value)}.`);
  return (
    INFINITIES.get(value) ??
    (typeof value === "string" && !PLAIN_NUMBER.test(value) ? value.normalize("NFC") : Number(value))
  );
}

/** Nested arrays in the order of the sets, objects keyed by member, or any mix of the two. */
export function fillFromGiven(name: string, param: Param, given: Given): void {
  const { domain } = param;
  const [arity, split] = [domainArity(domain), keySplitter(domain)];

  const fillEntry = (value: unknown, subscripts: readonly Member[]): void => {
    const place = subscripted(name, subscripts);
    const position = positionInDomain(domain, subscripts);
    if (position < 0)
      refuse(
        given,
        `There is no ${place}: that is outside the index set of "${name}".`,
        suggestMember(domain, subscripts),
      );
    if (value === null || value === undefined) return;
    const member = memberFrom(value, place, given);
    if (!Number.isNaN(param.numbers[position])) refuse(given, `${place} is given twice.`);
    store(param, position, member);
  };

  const fillList = (list: ArrayLike<unknown>, prefix: readonly Member[]): void => {
    const level = domain.findIndex((_, k) => domainArity(domain.slice(0, k)) === prefix.length);
    const set: IndexSet | undefined = domain[level];
    if (set === undefined || list.length !== set.size) {
      const wanted = set ? `a list of ${plural(set.size, "value")}` : "an object keyed by member";
      refuse(given, `${subscripted(name, prefix)} needs ${wanted}, but is given ${shown(list)}.`);
    }
    for (let k = 0; k < set.size; k += 1) fill(list[k], prefix.concat(memberOf(set, k)));
  };

  const fill = (value: unknown, prefix: readonly Member[]): void => {
    if (prefix.length === arity) fillEntry(value, prefix);
    else if (isList(value)) fillList(value, prefix);
    else if (typeof value === "object" && value !== null) {
      for (const [key, inner] of value instanceof Map ? value : Object.entries(value)) {
        // "a,b" names a pair, as it does in a result.
        const text = String(key).trim().normalize("NFC");
        const isPair = typeof inner !== "object" && arity - prefix.length > 1;
        const parts = isPair ? split(text) : [text];
        if (prefix.length + parts.length > arity)
          refuse(given, `"${name}" takes ${plural(arity, "subscript")}, but the key "${text}" has more.`);
        fill(inner, prefix.concat(parts));
      }
    } else if (value !== null) {
      refuse(given, `${subscripted(name, prefix)} needs a list or an object of values, but is given ${shown(value)}.`);
    }
  };
  if (domainSize(domain) > 0) fill(given.value, []);
}
