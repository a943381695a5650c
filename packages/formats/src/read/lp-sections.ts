/** Tells the word that opens a section of an LP file from a column of the same name. */
import type { LpScanner } from "./lp-scanner.ts";

/** The number that may end the line of "Lazy Constraints" tells Gurobi how eagerly to add them. */
const PATTERNS = {
  max: "max(?:imi[sz]e|imum)?",
  min: "min(?:imi[sz]e|imum)?",
  rows: "subject[ \\t]+to|such[ \\t]+that|s\\.t\\.|st\\.?|delayed[ \\t]+rows|lazy[ \\t]+constraints(?:[ \\t]+\\d(?=[ \\t]*(?:[\\\\\\r\\n]|$)))?",
  cuts: "(?:user|model)[ \\t]+cuts",
  bounds: "bounds?",
  unsupported: "general[ \\t]+constraints|gen[ \\t]+cons|genconstrs?|pwlobj|pwl|scenario",
  partial: "(?:partial[ \\t]+|semi[- \\t]?)integers?|[ps]\\.i\\.",
  sos: "sos",
  general: "gen(?:s|erals?)?",
  integer: "int(?:s|egers?)?",
  binary: "bin(?:s|ary|aries)?",
  semi: "semi[- \\t]?continuous|semis?|s\\.c\\.",
  end: "end",
};
export type LpSection = keyof typeof PATTERNS;
const SECTIONS = Object.keys(PATTERNS) as LpSection[];
const KEYWORD = new RegExp(`(?:(${Object.values(PATTERNS).join(")|(")}))(?=\\s|\\\\|$)`, "iy");
const GOES_ON_AS_NAME = /[ \t]*(?:[:<>=≤≥*^]|free\b)|\s*[<>=≤≥]/iy;
const SIGN_FOLLOWS = /\s*[+−-]/y;
const ROWS_FOLLOW = new RegExp(`\\s+(?:${PATTERNS.rows})\\s`, "iy");
const NOTHING_FOLLOWS = /(?:\s|\\[^\n]*(?![^\n]))*$/y;
/** The sections whose first entry may begin with a sign. */
const SIGNED: readonly LpSection[] = ["rows", "cuts", "bounds"];

export class LpSections {
  current: LpSection | undefined;
  /** How the first heading was set out. A word that is set out otherwise is less likely to be one. */
  private style = { isIndented: false, isCapitalised: false };

  constructor(
    private readonly scanner: LpScanner,
    private readonly isColumn: (name: string) => boolean,
  ) {}

  /** The section that opens here, if one does. */
  peek(): { section: LpSection; word: string } | undefined {
    const { scanner } = this;
    const match = scanner.opensLine ? scanner.peek(KEYWORD) : null;
    if (match === null) return undefined;
    const [word] = match;
    const section = SECTIONS[match.indexOf(word, 1) - 1];
    return this.current === undefined || /[\s-]/.test(word) || this.isHeading(word, section)
      ? { section, word }
      : undefined;
  }

  enter(): LpSection | undefined {
    const next = this.peek();
    if (next === undefined) return undefined;
    if (this.current === undefined)
      this.style = { isIndented: this.scanner.isIndented, isCapitalised: /^[A-Z]/.test(next.word) };
    this.scanner.skip(next.word.length);
    this.current = next.section;
    return next.section;
  }

  private isHeading(word: string, section: LpSection): boolean {
    const { scanner, current, style } = this;
    const follows = (pattern: RegExp): boolean => scanner.peek(pattern, scanner.at + word.length) !== null;
    if (follows(GOES_ON_AS_NAME)) return false;
    if (section === "end" && follows(NOTHING_FOLLOWS)) return true;
    if (follows(SIGN_FOLLOWS) && (!SIGNED.includes(section) || section === current)) return false;
    const isIndentedMore = scanner.isIndented && !style.isIndented;
    if (current === "max" || current === "min")
      return !follows(ROWS_FOLLOW) && !(isIndentedMore && scanner.peek(/\S+[ \t]+[+−-]/y));
    const isOtherCase = /^[A-Z]/.test(word) !== style.isCapitalised;
    if (!this.isColumn(word)) return !(isIndentedMore && isOtherCase && section === current);
    // Between rows or bounds, a name would go on with a sign or a relation.
    if (current === "rows" || current === "cuts" || current === "bounds")
      return !(isIndentedMore && follows(SIGN_FOLLOWS));
    if (isIndentedMore || isOtherCase || section === current || ["end", "max", "min", "rows"].includes(section))
      return false;
    return scanner.failHere(
      `"${word}" can be read in two ways: as the column of that name, or as the start of a section.`,
      "If it is the column, indent it more than the headings. If not, spell the heading another way.",
    );
  }
}
