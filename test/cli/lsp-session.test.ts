import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { COMMAND, folderWith } from "../support/index.ts";

const TEXT = '\uFEFFset P = table("p.csv", "name"); var x[P] >= 0; minimize f: x["pipe"]; find nominal;';

test("the server keeps to the protocol's order, takes odd texts and addresses, and sees a table mended", async () => {
  const folder = folderWith({ "p.csv": "name\nrod\n" });
  const server = spawn(process.execPath, [COMMAND, "lsp", "--stdio"]);
  onTestFinished(() => server.kill());
  const client = createProtocolConnection(server.stdout, server.stdin);
  const faults = new Map();
  client.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => void faults.set(uri, diagnostics));
  client.listen();
  const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
  const uri = pathToFileURL(join(folder, "m.irop")).href;
  const ask = (method, more) =>
    client.sendRequest(`textDocument/${method}`, {
      textDocument: { uri },
      position: { line: 0, character: TEXT.indexOf("x[") },
      ...more,
    });

  await expect(ask("hover")).rejects.toMatchObject({ code: -32002 });
  await client.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const uris = ["file://localhost/a%2Fb.irop", "file:///a%2Fb.irop", "file:///a%ZZ.irop", "file:///a%00.irop", uri];
  // On Windows this address is a real share.
  if (process.platform !== "win32") uris.unshift("file://server/share/m.irop");
  for (const own of uris)
    client.sendNotification("textDocument/didOpen", {
      textDocument: { uri: own, languageId: "irop", version: 1, text: TEXT },
    });
  await eventually(() => expect(uris.map((own) => faults.get(own)?.length)).toEqual(uris.map(() => 1)));
  const { changes } = await ask("rename", { newName: "y" });
  expect(changes[uri].map(({ range }) => TEXT.slice(range.start.character, range.end.character))).toEqual(["x", "x"]);
  expect((await ask("formatting"))[0].range.end.character).toBe(TEXT.length);

  writeFileSync(join(folder, "p.csv"), "name\npipe\n");
  await eventually(() => expect(faults.get(uri)).toEqual([]));
  await client.sendRequest("shutdown");
  await expect(ask("hover")).rejects.toMatchObject({ code: -32600 });
  server.stdin.end();
  expect(await once(server, "exit")).toEqual([0, null]);
});
