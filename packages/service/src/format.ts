/**
 * Changes only blanks: one statement to a line, even spaces, indentation by depth, and at most one empty line in a row.
 * Comments, spellings and the line breaks within a statement are the author's.
 */
import { endsInBlock, type Token } from "@irop/dsl";
import { type Analysis, isWordLike, type Part } from "./analysis.ts";
import { nameStarts } from "./syntax-nodes.ts";

const INDENT = "  ";
const [OPENING, CLOSING] = ["([{", ")]}"];

interface Line {
  code: string;
  comment?: string;
}

const isSign = ({ kind, text }: Token): boolean => kind === "mark" && /^[-+−–‐‑]$/.test(text);
const isMark = ({ kind, text }: Token, marks: string): boolean =>
  kind === "mark" && text.length === 1 && marks.includes(text);

class Layout {
  readonly lines: Line[] = [];
  private readonly names: Set<number>;
  /** The starts of the statements, of the braces of their blocks, and of names that stand apart from their bracket. */
  private readonly firsts: Set<number>;
  private readonly braces = new Set<number>();
  private readonly apart = new Set<number>();
  /** For each open bracket, the depth of the line on which it opened. */
  private readonly open: { depth: number; isBlock: boolean }[] = [];
  private depth = 0;

  constructor(private readonly analysis: Analysis) {
    const { parts, tokens, source } = analysis;
    this.names = nameStarts(parts);
    this.firsts = new Set(parts.map(({ start }) => start));
    for (const part of parts) this.noteBlock(part);
    for (const [at, token] of tokens.entries()) this.add(token, at);
    this.addComments(source.text.slice(tokens.at(-1)?.end ?? 0), 0, false);
  }

  private noteBlock(part: Part): void {
    const { statement } = part;
    if (!statement || !endsInBlock(statement)) return;
    const opened: number[] = [];
    let pair: number[] = [];
    for (const { text, start } of this.analysis.tokensIn(part)) {
      if (text === "{") opened.push(start);
      if (text === "}") pair = [opened.pop() as number, start];
    }
    for (const start of pair) this.braces.add(start);
    if (statement.kind === "cover") this.apart.add(statement.name.span.start);
  }

  private endsOperand(token: Token | undefined): boolean {
    if (token === undefined || token.kind === "mark") return token !== undefined && isMark(token, CLOSING);
    return token.kind === "keyword"
      ? this.names.has(token.start)
      : token.kind !== "reserved" || ["inf", "∞", "pi"].includes(token.text);
  }

  private isSpaced(before: Token | undefined, left: Token, right: Token): boolean {
    if (this.braces.has(left.start) || this.braces.has(right.start)) return !isMark(right, ";");
    // Joined, the dots of "1. .. 3" would be read another way.
    if (left.text === ".." || right.text === "..") return right.text === ".." && left.text.endsWith(".");
    if (isMark(right, `${CLOSING},;:%^`) || isMark(left, `${OPENING}^`)) return false;
    if (isSign(left)) return this.endsOperand(before);
    const isCalled =
      (isWordLike(left) && this.endsOperand(left) && !this.apart.has(left.start)) || left.text === "affine";
    return !(isCalled && isMark(right, "(["));
  }

  /** Returns whether the gap holds a line break. */
  private addComments(gap: string, depth: number, isMoreToCome: boolean): boolean {
    const [sameLine, ...below] = (this.lines.length === 0 ? `\n${gap}` : gap)
      .split("\n")
      .map((line) => line.replace(/^[^#]*/, "").trimEnd());
    if (sameLine) this.lines[this.lines.length - 1].comment = sameLine;
    for (const comment of isMoreToCome ? below.slice(0, -1) : below) {
      if (comment) this.lines.push({ code: INDENT.repeat(depth) + comment });
      else if (this.lines.at(-1)?.code) this.lines.push({ code: "" });
    }
    return below.length > 0;
  }

  private depthOf(token: Token, previous: Token | undefined): number {
    const outer = this.open.at(-1);
    if (outer === undefined) return this.firsts.has(token.start) || this.braces.has(token.start) ? 0 : 1;
    if (isMark(token, CLOSING)) return outer.depth;
    return outer.depth + (outer.isBlock && previous && !isMark(previous, ";{") ? 2 : 1);
  }

  private add(token: Token, at: number): void {
    const { tokens, source } = this.analysis;
    const previous: Token | undefined = tokens[at - 1];
    const depth = this.depthOf(token, previous);
    const isBroken = this.addComments(
      source.text.slice(previous?.end ?? 0, token.start),
      depth + Number(isMark(token, CLOSING)),
      true,
    );
    if (!previous || isBroken || this.firsts.has(token.start)) {
      this.lines.push({ code: INDENT.repeat(depth) + token.text });
      this.depth = depth;
    } else
      this.lines[this.lines.length - 1].code +=
        (this.isSpaced(tokens[at - 2], previous, token) ? " " : "") + token.text;
    if (isMark(token, OPENING)) this.open.push({ depth: this.depth, isBlock: this.braces.has(token.start) });
    if (isMark(token, CLOSING)) this.depth = Math.min(this.depth, this.open.pop()?.depth ?? 0);
  }
}

/** Comments at the ends of neighbouring lines stand in one column. */
function withComments(lines: readonly Line[]): string[] {
  let column = 0;
  return lines.map(({ code, comment }, at) => {
    if (comment === undefined) return code;
    if (lines[at - 1]?.comment === undefined) {
      column = 0;
      for (let next = at; lines[next]?.comment !== undefined; next += 1)
        column = Math.max(column, lines[next].code.length);
    }
    return `${code.padEnd(column)}  ${comment}`;
  });
}

/** There is no outcome for a text with syntax errors. */
export function formatted(analysis: Analysis): string | undefined {
  if (analysis.hasSyntaxErrors) return undefined;
  const text = withComments(new Layout(analysis).lines).join("\n").trimEnd();
  return text && `${text}\n`;
}
