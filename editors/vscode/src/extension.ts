import * as vscode from "vscode";
import { LanguageClient, type LanguageClientOptions } from "vscode-languageclient/node";
import { applyToFile, searchByPattern } from "./commands";
import { findProgram, serverOf } from "./program";

const TEXT_LANGUAGES =
  "plaintext markdown mdx restructuredtext asciidoc html quarto rmd git-commit".split(" ");

/** Rule files show their faults, and count before they are saved. */
const RULE_LANGUAGES = ["yaml", "json", "jsonc", "ini", "properties"];

/** Other extensions give these files languages of their own, as for templates. */
const TEXT_FILES =
  "**/*.{txt,text,md,markdown,mdown,mkd,qmd,rmd,Rmd,mdx,rst,rest,adoc,asciidoc,asc,html,htm,xhtml}";

const SAVE_RULES = "reword.saveRules";

const CLIENT_OPTIONS: LanguageClientOptions = {
  documentSelector: [
    ...[...TEXT_LANGUAGES, ...RULE_LANGUAGES].map((language) => ({ scheme: "file", language })),
    ...TEXT_LANGUAGES.map((language) => ({ scheme: "untitled", language })),
    { scheme: "file", pattern: TEXT_FILES },
  ],
  middleware: {
    async provideCodeActions(document, range, context, token, next) {
      const actions = await next(document, range, context, token);
      actions?.forEach((action) => saveOtherFileAfter(action, document.uri));
      return actions;
    },
  },
};

/** Starts and stops follow each other, so that there is never more than one server. */
let running: Promise<LanguageClient | undefined> = Promise.resolve(undefined);
let outputChannel: vscode.OutputChannel;

export function activate(context: vscode.ExtensionContext) {
  outputChannel = vscode.window.createOutputChannel("Reword");
  context.subscriptions.push(
    outputChannel,
    vscode.commands.registerCommand("reword.apply", () => inEditor(applyToFile)),
    vscode.commands.registerCommand("reword.search", () => inEditor(searchByPattern)),
    vscode.commands.registerCommand("reword.restart", restart),
    vscode.commands.registerCommand(SAVE_RULES, (uri: vscode.Uri) =>
      vscode.workspace.openTextDocument(uri).then((rules) => rules.save()),
    ),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("reword")) {
        void restart();
      }
    }),
  );
  void restart();
}

export async function deactivate() {
  await running.then(stop);
}

function restart() {
  running = running.then(stop).then(start);
  return running;
}

async function stop(client: LanguageClient | undefined) {
  await client?.dispose().catch((error) => outputChannel.appendLine(String(error)));
}

async function start(): Promise<LanguageClient | undefined> {
  if (!vscode.workspace.isTrusted) {
    return undefined;
  }
  const settings = vscode.workspace.getConfiguration("reword");
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const named = settings.get("path", "");
  const program = findProgram(named, folder);
  if (!program) {
    void explainInstalling(named);
    return undefined;
  }
  const server = serverOf(program, settings.get("arguments", []), folder);
  const client = new LanguageClient("reword", "Reword", server, {
    ...CLIENT_OPTIONS,
    outputChannel,
  });
  // The client itself tells the user why it could not start.
  return client.start().then(
    () => client,
    () => undefined,
  );
}

async function explainInstalling(named: string) {
  const choice = await vscode.window.showErrorMessage(
    (named ? `There is no program at "${named}". ` : "The reword command is not on your PATH. ") +
      "To install it, unpack Reword's package, which needs Java 17, and put its bin folder " +
      "on your PATH. Or give the path of reword in the setting reword.path.",
    "Open the setting",
  );
  if (choice) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "reword.path");
  }
}

async function inEditor(
  command: (client: LanguageClient, editor: vscode.TextEditor) => Promise<void>,
) {
  const editor = vscode.window.activeTextEditor;
  if (!vscode.workspace.isTrusted || !editor) {
    void vscode.window.showWarningMessage(
      editor ? "Reword runs only in a workspace that you trust." : "Open a file first.",
    );
    return;
  }
  const client = (await running) ?? (await restart());
  if (client) {
    await command(client, editor).catch((error: Error) => {
      void vscode.window.showErrorMessage(`Reword: ${error.message}`);
    });
  }
}

/** A rule that is switched off in an unsaved `reword.yml` would stay on for the command line. */
function saveOtherFileAfter(action: vscode.Command | vscode.CodeAction, own: vscode.Uri) {
  if (action instanceof vscode.CodeAction) {
    const [edited] = action.edit?.entries()[0] ?? [own];
    if (edited.toString() !== own.toString()) {
      action.command = { command: SAVE_RULES, title: "Save the rules", arguments: [edited] };
    }
  }
}
