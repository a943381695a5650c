/** A named text: a file, or the value of a flag such as `--budget`. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** The characters from `start` up to, but not including, `end`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Drops a byte-order mark and makes every line end `\n`, so that columns count what an editor shows. */
export function createSource(name: string, text: string): Source {
  const unmarked = text.replace(/^\uFEFF+/, "");
  return { name, text: unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked };
}

export function spanning(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}
