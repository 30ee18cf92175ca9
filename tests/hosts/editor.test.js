// Drives the language server that VS Code's ESLint extension uses.
import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node.js";
import { CHECKOUT, INSTALLED, exampleFiles, tempFolder, writeTree } from "../support/folders.js";
import { POSTS, asLines, expectedLines, mistakenFiles } from "../support/mistakes.js";

const SERVER = path.join(
  CHECKOUT,
  "node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server",
);

async function startEditor(files) {
  const root = tempFolder({ ...files, ...INSTALLED });
  const workspaceFolder = { uri: pathToFileURL(root).href, name: "site" };
  const server = spawn(process.execPath, [SERVER, "--stdio"], { cwd: root });
  const connection = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const settings = {
    validate: "on",
    run: "onType",
    nodePath: null,
    workspaceFolder,
    experimental: {},
    problems: {},
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
  };
  connection.onRequest((method) => (method === "workspace/configuration" ? [settings] : null));
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    capabilities: {},
    workspaceFolders: [workspaceFolder],
  });
  await connection.sendNotification("initialized", {});

  let version = 0;
  const uriOf = (name) => pathToFileURL(path.join(root, name)).href;
  return {
    root,
    open: (name) =>
      connection.sendNotification("textDocument/didOpen", {
        textDocument: {
          uri: uriOf(name),
          languageId: "typescript",
          version: ++version,
          text: files[name],
        },
      }),
    type: (name, text) =>
      connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uriOf(name), version: ++version },
        contentChanges: [{ text }],
      }),
    squiggles: async (name) =>
      (
        await connection.sendRequest("textDocument/diagnostic", {
          textDocument: { uri: uriOf(name) },
        })
      ).items,
    /** Picks the first quick fix, and gives the edits that the server asks the editor to make. */
    async quickFix(name, diagnostic) {
      const [action] = await connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri: uriOf(name) },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      });
      const asked = new Promise((resolve) => {
        connection.onRequest("workspace/applyEdit", ({ edit }) => {
          resolve(edit);
          return { applied: true };
        });
      });
      await connection.sendRequest("workspace/executeCommand", action.command);
      return (await asked).documentChanges[0].edits;
    },
  };
}

test("the editor shows the same reports", async () => {
  const files = mistakenFiles();
  const editor = await startEditor(files);
  const reports = [];
  for (const file of Object.keys(files).filter((name) => /\.val\.ts$|modules/.test(name))) {
    await editor.open(file);
    for (const { range, code, message } of await editor.squiggles(file)) {
      const { line, character } = range.start;
      reports.push({
        file,
        line: line + 1,
        column: character + 1,
        rule: code.split("/")[1],
        message,
      });
    }
  }
  expect(asLines(reports)).toEqual(await expectedLines());
});

test("an unsaved change gives a squiggle and a quick fix", async () => {
  const files = exampleFiles();
  const editor = await startEditor(files);
  await editor.open(POSTS);
  expect(await editor.squiggles(POSTS)).toEqual([]);

  const typed = files[POSTS].replace("authors.fr_fr", "authors.en_us");
  await editor.type(POSTS, typed);
  const squiggles = await editor.squiggles(POSTS);
  expect(squiggles).toMatchObject([
    {
      code: "val-locales/keyof-same-locale",
      codeDescription: { href: expect.stringMatching(/keyof-same-locale\.md$/) },
    },
  ]);

  const [{ range, newText }] = await editor.quickFix(POSTS, squiggles[0]);
  const lines = typed.split("\n");
  const line = lines[range.start.line];
  lines[range.start.line] =
    line.slice(0, range.start.character) + newText + line.slice(range.end.character);
  expect(lines.join("\n")).toBe(files[POSTS]);
});

test("saving another file changes the next result", async () => {
  const files = exampleFiles();
  const authors = "content/authors.fr_fr.val.ts";
  const editor = await startEditor(files);
  await editor.open(POSTS);
  expect(await editor.squiggles(POSTS)).toEqual([]);

  writeTree(editor.root, { [authors]: files[authors].replace("ada:", "eda:") });
  expect(await editor.squiggles(POSTS)).toMatchObject([{ code: "val-locales/keyof-key-exists" }]);
  writeTree(editor.root, { [authors]: files[authors] });
  expect(await editor.squiggles(POSTS)).toEqual([]);
});
