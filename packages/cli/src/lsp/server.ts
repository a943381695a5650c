/** The language service over the Language Server Protocol. */

import { completionsAt, formatted, hoverAt, outlineOf, renameAt } from "@irop/service";
import {
  type Connection,
  createConnection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  StreamMessageReader,
  StreamMessageWriter,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../../package.json";
import { lifecycle } from "./lifecycle.ts";
import { OpenModel } from "./open-model.ts";
import { completionItem } from "./places.ts";

/** The data is checked once typing has paused for this long. */
const PAUSE_MS = 250;
/** Not every editor tells of changes on disk, so the files that a model reads are looked at this often. */
const POLL_MS = 500;

function watch(connection: Connection): (document: TextDocumentIdentifier) => OpenModel | undefined {
  const documents = new TextDocuments(TextDocument);
  const models = new Map<string, OpenModel>();
  const publish = async (model: OpenModel, version: number): Promise<void> => {
    const isCurrent = (): boolean => models.get(model.uri) === model;
    const data = isCurrent()
      ? await model.checkedData().catch((error) => connection.console.error(String(error)))
      : undefined;
    const faults = [...model.analysis.faults, ...(data?.faults ?? [])];
    if (isCurrent())
      await connection.sendDiagnostics({ uri: model.uri, version, diagnostics: faults.map(model.places.diagnostic) });
  };
  const refresh = (document: TextDocument): void => {
    const model = new OpenModel(document.uri, document.getText());
    models.set(document.uri, model);
    // This fails only once the editor has gone.
    setTimeout((version) => publish(model, version).catch(() => undefined), PAUSE_MS, document.version);
  };
  const poll = setInterval(() => {
    for (const document of documents.all()) if (models.get(document.uri)?.isStale) refresh(document);
  }, POLL_MS);
  connection.onShutdown(() => {
    clearInterval(poll);
    models.clear();
  });
  documents.onDidChangeContent(({ document }) => refresh(document));
  documents.onDidSave(({ document }) => refresh(document));
  connection.onDidChangeWatchedFiles(() => documents.all().forEach(refresh));
  documents.onDidClose(({ document: { uri } }) => {
    models.delete(uri);
    connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.listen(connection);
  return ({ uri }) => models.get(uri);
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: ["~", "["] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  documentFormattingProvider: true,
};

/** It ends the process when the editor says so, or closes the pipe. */
export function serveLanguage(): void {
  const writer = new StreamMessageWriter(process.stdout);
  const messageStrategy = lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, { messageStrategy });
  for (const event of ["end", "close"])
    process.stdin.on(event, () => process.exit(messageStrategy.isShutDown() ? 0 : 1));
  const modelOf = watch(connection);
  const at =
    <Params extends TextDocumentPositionParams, Answer>(
      answer: (model: OpenModel, offset: number, params: Params) => Answer,
    ) =>
    (params: Params): Answer | undefined => {
      const model = modelOf(params.textDocument);
      return model && answer(model, model.places.offset(params.position), params);
    };

  connection.onInitialize(() => ({ serverInfo: { name: "irop", version }, capabilities: CAPABILITIES }));
  connection.onHover(
    at(async (model, offset) => {
      const hover = hoverAt(model.analysis, offset, await model.checkedData().catch(() => undefined));
      return hover && model.places.hover(hover);
    }),
  );
  connection.onCompletion(at(({ analysis }, offset) => completionsAt(analysis, offset).items.map(completionItem)));
  connection.onDefinition(
    at(({ analysis, places, uri }, offset) => {
      const found = analysis.nameAt(offset);
      return found && { uri, range: places.range(found.declaration) };
    }),
  );
  connection.onReferences(
    at(({ analysis, places, uri }, offset, { context }) => {
      const { uses = [], start } = analysis.nameAt(offset)?.declaration ?? {};
      return uses
        .filter((use) => context.includeDeclaration || use.start !== start)
        .map((use) => ({ uri, range: places.range(use) }));
    }),
  );
  connection.onPrepareRename(
    at(({ analysis, places }, offset) => {
      const found = analysis.nameAt(offset);
      return found && places.range(found.range);
    }),
  );
  connection.onRenameRequest(
    at(({ analysis, places, uri }, offset, { newName }) => {
      const edits = renameAt(analysis, offset, newName);
      return typeof edits === "string"
        ? new ResponseError(LSPErrorCodes.RequestFailed, edits)
        : { changes: { [uri]: edits.map(places.edit) } };
    }),
  );
  connection.onDocumentSymbol(({ textDocument }) => {
    const model = modelOf(textDocument);
    return model && outlineOf(model.analysis).map(model.places.symbol);
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const model = modelOf(textDocument);
    const text = model && formatted(model.analysis);
    if (!model || text === undefined || text === model.analysis.source.text) return [];
    return [model.places.edit({ start: 0, end: model.analysis.source.text.length, text })];
  });
  connection.listen();
}
