/** A model with its files, and the forms in which it travels. */

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

/** What is asked of a MathProg, NL, MPS or LP file, as the form holds it. */
export interface Asking {
  /** Absent from a project that was stored without it. */
  readonly param?: string;
  readonly cost: boolean;
  readonly matrix: boolean;
  readonly rhs: boolean;
  readonly together: boolean;
  readonly rows: string;
  readonly columns: string;
  readonly recourse: string;
  readonly keep: string;
  readonly sense: string;
  readonly budget: string;
  readonly cover: string;
}

/** What the controls ask, over and above the model's own statements. */
export interface Question {
  readonly prefer?: "cost" | "margins";
  /** A service level, in percent. */
  readonly level?: number;
  /** Entries of params, with the values to try. */
  readonly whatIf?: readonly (readonly [name: string, value: number])[];
  /** For a comparison: the file to test on, and a flat margin in percent. */
  readonly test?: string;
  readonly flat?: number;
}

/** The one document, from which the answer, the link, the downloads and the saved copy derive. Without a text, the model is the file of its name. */
export interface Project {
  readonly name: string;
  readonly text?: string;
  /** Absent until the form is changed, and then the question that suits the file is asked. */
  readonly asking?: Asking;
  readonly question?: Question;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** As JSON, with the files in base 64. */
export type Stored = Omit<Project, "files"> & { readonly files: readonly (readonly [string, string])[] };

const MOST_LINK_BYTES = 20_000_000;
export const LINK_MARK = "#model=";

const toBase64 = (bytes: Uint8Array): string => btoa(strFromU8(bytes, true));
const fromBase64 = (text: string): Uint8Array => strToU8(atob(text), true);

function questionFrom({ prefer, level, whatIf, test, flat }: Question): Question {
  const number = (value: unknown): number | undefined => (Number.isFinite(value) ? (value as number) : undefined);
  return {
    prefer: prefer === "cost" || prefer === "margins" ? prefer : undefined,
    level: number(level),
    whatIf: Array.isArray(whatIf) ? whatIf.map(([name, value]) => [String(name), Number(value)]) : undefined,
    test: test === undefined ? test : String(test),
    flat: number(flat),
  };
}

function isSameFile(first: Uint8Array, second: Uint8Array | undefined): boolean {
  return first === second || (second?.length === first.length && second.every((byte, at) => byte === first[at]));
}

export const hasSameFiles = ({ files: first }: Project, { files: second }: Project): boolean =>
  first.size === second.size && [...first].every(([name, bytes]) => isSameFile(bytes, second.get(name)));

export function asksTheSame(first: Project, second: Project): boolean {
  const asked = ({ asking, question = {} }: Project): string => JSON.stringify([asking, questionFrom(question)]);
  return asked(first) === asked(second);
}

export const isSameProject = (first: Project, second: Project): boolean =>
  first.name === second.name && first.text === second.text && asksTheSame(first, second) && hasSameFiles(first, second);

/** It may come from a link, so nothing about it is taken on trust. */
export function fromStored({ name, text, asking, question, files }: Stored): Project {
  return {
    name: String(name),
    text: text === undefined ? text : String(text).replace(/\r\n?/g, "\n"),
    asking: typeof asking === "object" && asking !== null ? asking : undefined,
    question: questionFrom(question ?? {}),
    files: new Map(files.map(([path, content]) => [String(path), fromBase64(content)])),
  };
}

export function toFragment({ files, ...rest }: Project): string {
  const stored: Stored = { ...rest, files: [...files].map(([name, bytes]) => [name, toBase64(bytes)]) };
  const code = toBase64(deflateSync(strToU8(JSON.stringify(stored))));
  return LINK_MARK + code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the link is cut short or damaged. */
export function fromFragment(fragment: string): Project {
  const zipped = fromBase64(fragment.slice(LINK_MARK.length).replaceAll("-", "+").replaceAll("_", "/"));
  return fromStored(JSON.parse(strFromU8(inflateSync(zipped, { out: new Uint8Array(MOST_LINK_BYTES) }))));
}
