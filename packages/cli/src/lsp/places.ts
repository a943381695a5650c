/** The language service's answers in the protocol's terms. */

import type { Completion, Edit, Fault, Hover, OutlineEntry, Range } from "@irop/service";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  info: lsp.DiagnosticSeverity.Information,
};

/** Any other is a variable. */
const KINDS: Partial<Record<Completion["kind"] | OutlineEntry["kind"], [lsp.CompletionItemKind, lsp.SymbolKind]>> = {
  set: [lsp.CompletionItemKind.Enum, lsp.SymbolKind.Enum],
  param: [lsp.CompletionItemKind.Constant, lsp.SymbolKind.Constant],
  uncertain: [lsp.CompletionItemKind.Field, lsp.SymbolKind.Field],
  let: [lsp.CompletionItemKind.Function, lsp.SymbolKind.Function],
  function: [lsp.CompletionItemKind.Function, lsp.SymbolKind.Function],
  objective: [lsp.CompletionItemKind.Method, lsp.SymbolKind.Method],
  constraint: [lsp.CompletionItemKind.Operator, lsp.SymbolKind.Operator],
  keyword: [lsp.CompletionItemKind.Keyword, lsp.SymbolKind.Key],
  statement: [lsp.CompletionItemKind.Keyword, lsp.SymbolKind.Key],
};

export const completionItem = ({ label, kind, detail }: Completion): lsp.CompletionItem => ({
  label,
  detail,
  kind: KINDS[kind]?.[0] ?? lsp.CompletionItemKind.Variable,
});

/** Users' comments must not become links or pictures. */
const inMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&#!~|]/g, "\\$&");

/** Lines and columns are the same in the editor's text and in the service's, but for a mark of byte order, which the service drops. */
export class Places {
  private readonly document: TextDocument;
  private readonly marks: number;

  constructor(text: string, inEditor: string) {
    const marks = /^\uFEFF*/.exec(inEditor)?.[0] ?? "";
    this.document = TextDocument.create("", "irop", 0, marks + text);
    this.marks = marks.length;
  }

  offset = (position: lsp.Position): number => Math.max(0, this.document.offsetAt(position) - this.marks);

  range = ({ start, end }: Range): lsp.Range => ({
    start: this.document.positionAt(start + this.marks),
    end: this.document.positionAt(end + this.marks),
  });

  edit = (edit: Edit): lsp.TextEdit => ({ range: this.range(edit), newText: edit.text });

  diagnostic = (fault: Fault): lsp.Diagnostic => ({
    range: this.range(fault),
    severity: SEVERITIES[fault.severity],
    message: fault.message,
    source: "irop",
  });

  hover = (hover: Hover): lsp.Hover => ({
    range: this.range(hover),
    contents: {
      kind: "markdown",
      value: [`\`\`\`irop\n${hover.signature.replace(/\s+/g, " ")}\n\`\`\``, ...hover.lines.map(inMarkdown)].join(
        "\n\n",
      ),
    },
  });

  symbol = (entry: OutlineEntry): lsp.DocumentSymbol => ({
    name: entry.name,
    detail: entry.detail,
    kind: KINDS[entry.kind]?.[1] ?? lsp.SymbolKind.Variable,
    range: this.range(entry),
    selectionRange: this.range(entry.selection),
  });
}
