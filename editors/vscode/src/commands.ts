import * as vscode from "vscode";
import { CodeActionRequest, type LanguageClient, type Range } from "vscode-languageclient/node";

let lastPattern = "";

/** Makes the edits that `reword apply` would make, as one step that can be undone. */
export async function applyToFile(client: LanguageClient, { document }: vscode.TextEditor) {
  const version = document.version;
  const actions = await client.sendRequest(CodeActionRequest.type, {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    range: client.code2ProtocolConverter.asRange(new vscode.Range(0, 0, 0, 0)),
    context: { diagnostics: [], only: ["source.fixAll.reword"] },
  });
  const action = actions?.[0];
  if (!action || !("edit" in action) || !action.edit) {
    void vscode.window.showInformationMessage("Reword has nothing to apply to this file.");
    return;
  }
  const edit = await client.protocol2CodeConverter.asWorkspaceEdit(action.edit);
  if (document.version === version) {
    await vscode.workspace.applyEdit(edit);
  } else {
    void vscode.window.showWarningMessage("The file changed meanwhile, so Reword left it alone.");
  }
}

/** Asks for a pattern, and lists its matches in the file. */
export async function searchByPattern(client: LanguageClient, editor: vscode.TextEditor) {
  const pattern = await vscode.window.showInputBox({
    title: "Search by pattern",
    placeHolder: "(was|were) #Adverb? #Participle by",
    value: lastPattern,
  });
  if (!pattern) {
    return;
  }
  lastPattern = pattern;
  const { document } = editor;
  const found = await client.sendRequest<Range[]>("reword/search", {
    uri: client.code2ProtocolConverter.asUri(document.uri),
    pattern,
  });
  if (found.length === 0) {
    void vscode.window.showInformationMessage(`Nothing in this file matches ${pattern}`);
    return;
  }
  const items = (await client.protocol2CodeConverter.asRanges(found)).map((range) => ({
    label: document.getText(range).replace(/\s+/g, " "),
    description: `line ${range.start.line + 1}`,
    range,
  }));
  const chosen = await vscode.window.showQuickPick(items, {
    title: `${items.length} ${items.length === 1 ? "match" : "matches"} of ${pattern}`,
    onDidSelectItem: ({ range }: (typeof items)[number]) => {
      editor.selection = new vscode.Selection(range.start, range.end);
      editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    },
  });
  if (chosen) {
    const { viewColumn } = editor;
    await vscode.window.showTextDocument(document, { viewColumn, selection: chosen.range });
  }
}
