/** Members of sets stand as small integers, so that a tuple is hashed without a string being made. */

import type { Member } from "@irop/model";

/** Whole numbers from 0 up to this stand for themselves. All else gets a negative code. */
const OWN_CODES = 2 ** 30;

export class Symbols {
  private readonly codes = new Map<Member, number>();
  private readonly members: Member[] = [];
  /** Whether some text could pass for a number, or for two subscripts. */
  mayClash = false;

  codeOf(member: Member): number {
    if (typeof member === "number" && member >= 0 && member < OWN_CODES && (member | 0) === member) return member | 0;
    let code = this.codes.get(member);
    if (code === undefined) {
      code = -this.members.push(member);
      this.codes.set(member, code);
      this.mayClash ||= typeof member === "string" && (member.includes(",") || !Number.isNaN(Number(member)));
    }
    return code;
  }

  memberOf(code: number): Member {
    return code >= 0 ? code : this.members[-1 - code];
  }

  membersOf(codes: readonly number[], at: number, count: number): Member[] {
    return codes.slice(at, at + count).map((code) => this.memberOf(code));
  }
}

const NUMERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

/** The number that the text spells, or else the text. */
export const memberIn = (text: string): Member => (NUMERAL.test(text) ? Number(text) : text);

/** A number becomes text as under C's %.15g. */
export function asText(member: Member): string {
  if (typeof member === "string" || !Number.isFinite(member)) return String(member);
  const [digits, exponent] = member.toExponential(14).split("e").map(Number);
  if (exponent >= -4 && exponent < 15) return String(Number(member.toPrecision(15)));
  return `${digits}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** Numbers come before texts. */
export function compareMembers(a: Member, b: Member): number {
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return a < b ? -1 : Number(a > b);
}

/** As it would be written in a model. */
export const written = (member: Member): string =>
  typeof member === "string" ? `'${member.replaceAll("'", "''")}'` : String(member);

export const writtenTuple = (members: readonly Member[]): string =>
  members.length === 1 ? written(members[0]) : `(${members.map(written).join(", ")})`;
