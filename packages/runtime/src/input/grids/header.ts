/** Finds the header of a table, and the column of each name. No column serves two names. */

import type { TableRequest } from "@irop/compiler";
import { didYouMean, listed } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import { cleaned, type Grid, isFilled, isNumber, type Row } from "./grid.ts";

/** How far down the header may stand, below titles and empty rows. */
export const HEADER_DEPTH = 50;

/** A cell that is so much longer than every name is not compared with them. Under a wrong delimiter it is a whole line. */
const MOST_PADDING = 1000;

/** What is left of a heading or a name when some differences are ignored. */
type Spelling = (text: string) => string;

/** The minus of u[-1] is no hyphen. */
const signed: Spelling = (text) => text.toLowerCase().replace(/-(?=\d)(?<![\p{L}\p{N}]-)/gu, "−");
export const withoutSpacing: Spelling = (text) =>
  text
    .toLowerCase()
    .replace(/[\s_]+/g, "")
    .replace(/(?<=^|[[(,])-(?=\d)/g, "−")
    .replaceAll("-", "");
const withoutPunctuation: Spelling = (text) => signed(text).replace(/[^\p{L}\p{M}\p{N}−]+/gu, "");
/** Tells x[1,11] from x[11,1]. */
const withNumbersApart: Spelling = (text) =>
  signed(text)
    .split(/(?<=\d)[^\p{L}\p{M}\p{N}−]+(?=\d)/u)
    .map((part) => part.replace(/[^\p{L}\p{M}\p{N}−]+/gu, ""))
    .join(",");

const exactly: Spelling = (text) => text;

/** The strictest first. */
const CLOSE: readonly Spelling[] = [exactly, (text) => text.toLowerCase()];
const USUAL = [...CLOSE, withoutSpacing];
const LOOSE = [...USUAL, withNumbersApart, withoutPunctuation];

export interface Header {
  readonly row: number;
  /** The number of its headings. */
  readonly width: number;
  /** The column of each name that has one. */
  readonly places: ReadonlyMap<string, number>;
  /** A name that two columns fit equally well, and the second of them. */
  readonly repeated?: readonly [name: string, column: number];
  /** For a long table: the declaration that it gives. */
  readonly declaration?: string;
}

/** Gives the grid that has some columns, and its header. */
export type GridSource = (request: TableRequest) => { grid: Grid; header: Header };

/** What is asked of a long table. */
export const longRequest = (declaration: string): TableRequest => ({
  columns: [declaration],
  optional: [],
  isHistory: true,
});

/** The header of each candidate that has one. At least one has. */
export function findHeaders(
  request: TableRequest,
  file: string,
  candidates: readonly Grid["rows"][],
): (Header | undefined)[] {
  const search = new HeaderSearch(request);
  const headers = search.headersOf(candidates);
  if (headers.some(Boolean)) return headers;
  const likeliest = search.likeliestHeader(candidates);
  // A table with a column for some entry is a wide one that lacks the others.
  const isWide = [...likeliest.places.keys()].some((name) => name.endsWith("]"));
  const declarations = isWide ? [] : (request.declarations ?? []);
  for (const declaration of declarations) {
    const long = new HeaderSearch(longRequest(declaration))
      .headersOf(candidates)
      .map((header) => (header && header.width > 1 ? { ...header, declaration } : undefined));
    if (long.some(Boolean)) return long;
  }
  return search.refuse(file, likeliest, declarations.length === 1 ? declarations[0] : undefined);
}

interface Likeliest extends Pick<Header, "places"> {
  readonly cells: readonly string[];
}

class HeaderSearch {
  private readonly required: ReadonlySet<string>;
  private readonly names: readonly string[];
  private readonly longest: number;
  private readonly bySpelling = new Map<Spelling, Map<string, string | undefined>>();

  constructor(private readonly request: TableRequest) {
    this.required = new Set(request.columns);
    this.names = [...new Set([...request.columns, ...(request.optional ?? [])])];
    this.longest = this.names.reduce((most, { length }) => Math.max(most, length), 0);
  }

  /** The header of each candidate that has one. Punctuation is ignored only if none has one otherwise. */
  headersOf(candidates: readonly Grid["rows"][]): (Header | undefined)[] {
    const usual = candidates.map((rows) => this.headerOf(rows, USUAL));
    return this.request.isHistory && !usual.some(Boolean)
      ? candidates.map((rows) => this.headerOf(rows, LOOSE))
      : usual;
  }

  likeliestHeader(candidates: readonly Grid["rows"][]): Likeliest {
    const spellings = this.request.isHistory ? LOOSE : USUAL;
    let best: Likeliest = { cells: [], places: new Map() };
    for (const row of candidates.flatMap((rows) => rows.slice(0, HEADER_DEPTH))) {
      const cells = row.filter(isFilled).map(cleaned);
      const { places } = this.match(cells, spellings);
      if ((places.size - best.places.size || cells.length - best.cells.length) > 0) best = { cells, places };
    }
    return best;
  }

  /** Names the first column that the header lacks, and the `declaration` that would do in a long table. */
  refuse(file: string, { cells, places }: Likeliest, declaration?: string): never {
    if (cells.length === 0) refuseFile(file, "The table is empty.");
    const missing = this.request.columns.find((name) => !places.has(name)) as string;
    const long = declaration === undefined ? "" : ` A long table would need a column "${declaration}".`;
    return refuseFile(file, `The table has no column "${missing}".`, this.hintFor(missing, cells, places) + long);
  }

  private hintFor(missing: string, cells: readonly string[], places: Header["places"]): string {
    if (cells.includes(missing.split(",")[0])) return "A heading that holds a comma needs double quotes round it.";
    const spelling = this.request.isHistory ? withoutPunctuation : withoutSpacing;
    const key = spelling(missing);
    const rival = this.names.find((name) => name !== missing && spelling(name) === key);
    if (rival !== undefined && cells.some((cell) => spelling(cell) === key))
      return `"${missing}" and "${rival}" are alike, so each needs a column with exactly its name.`;
    const taken = new Set(places.values());
    return (
      didYouMean(
        missing,
        cells.filter((_, k) => !taken.has(k)),
      ) ?? `Its header seems to be: ${listed(cells.map((cell) => `"${cell.slice(0, 40)}"`))}.`
    );
  }

  /** The row that names all the columns; of several, the fullest, so that a title is not taken for it. */
  private headerOf(rows: Grid["rows"], spellings: readonly Spelling[]): Header | undefined {
    let best: Header | undefined;
    let above = -1;
    for (const [row, cells] of rows.slice(0, HEADER_DEPTH).entries()) {
      const width = cells.filter(isFilled).length;
      // A history's data are numbers, so a row of names alone, just under another, is the header, and that other a title.
      const isUnderTitle = this.request.isHistory && above === best?.row && !cells.some(isNumber);
      if (width > 0) above = row;
      if (cells.length < this.required.size || width <= (isUnderTitle ? 0 : (best?.width ?? 0))) continue;
      const found = this.match(cells, spellings);
      if (this.request.columns.every((name) => found.places.has(name))) best = { row, width, ...found };
    }
    return best;
  }

  private match(cells: Row, spellings: readonly Spelling[]): Pick<Header, "places" | "repeated"> {
    const places = new Map<string, number>();
    let repeated: Header["repeated"];
    // A history's names have letters, so its rows of numbers need no closer look.
    const isHeading = (text: string): boolean =>
      text.length <= this.longest + MOST_PADDING && (!this.request.isHistory || /[^\d\s.,+-]/.test(text));
    let free = [...cells.keys()].filter((k) => isHeading(String(cells[k] ?? "")));
    // Beside exact headings, "Week" may label the rows of a model that holds a number "week" certain.
    const forOptional = spellings === LOOSE ? LOOSE : this.request.isHistory ? [exactly] : CLOSE;
    for (const spelling of spellings) {
      const found = new Map<string, number>();
      const takesOptional = forOptional.includes(spelling);
      free = free.filter((k) => {
        const text = cleaned(cells[k]);
        const name = this.onlyNameSpelt(spelling, text);
        if (name === undefined || places.has(name) || !(takesOptional || this.required.has(name))) return true;
        // Written as a result would write it, d[1.5] is another number than d[15].
        if (spelling === withoutPunctuation && text.endsWith("]")) return true;
        if (found.has(name)) repeated ??= [name, k];
        else found.set(name, k);
        return false;
      });
      for (const [name, k] of found) places.set(name, k);
    }
    return { places, repeated };
  }

  private onlyNameSpelt(spelling: Spelling, text: string): string | undefined {
    let names = this.bySpelling.get(spelling);
    if (names === undefined) {
      names = new Map();
      for (const name of this.names) {
        const key = spelling(cleaned(name));
        names.set(key, names.has(key) ? undefined : name);
      }
      this.bySpelling.set(spelling, names);
    }
    return names.get(spelling(text));
  }
}
