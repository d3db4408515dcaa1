// Starts `elvisc lsp`, and starts it again when a setting or the workspace's trust changes.
import { homedir } from "node:os";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { consent, findProgram, resolve, type Trust } from "./launch";

let client: LanguageClient | undefined;
/** Starts and stops take turns. */
let lastChange = Promise.resolve();

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("elvisc", { log: true });
  const restart = (): Promise<void> =>
    (lastChange = lastChange.then(stop).then(() => start(log)).catch((error: unknown) => {
      log.error(String(error));
    }));
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("elvisc.restart", restart),
    vscode.commands.registerCommand("elvisc.showLog", () => {
      log.show();
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => (change.affectsConfiguration("elvisc") ? restart() : undefined)),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastChange.then(stop);
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  await stopping?.dispose().catch(() => undefined); // a server that has failed is stopped enough
}

async function start(log: vscode.LogOutputChannel): Promise<void> {
  const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  const name = setting("path") ?? "elvisc";
  const command = findProgram(name, folder, process.env.PATH ?? "");
  if (command === undefined) {
    void offerSetting(`Cannot find the program "${name}". Install elvisc on PATH, or set elvisc.path.`, "elvisc.path");
    return;
  }
  const javaHome = setting("javaHome");
  const env = { ...process.env, JAVA_HOME: javaHome === undefined ? process.env.JAVA_HOME : resolve(javaHome, folder) };
  const options = { runBuildTools: consent(trust(), setting("runBuildTools")) };
  client = new LanguageClient(
    "elvisc",
    { command, args: ["lsp"], options: { env, cwd: folder ?? homedir() } },
    {
      documentSelector: [{ scheme: "file", language: "java" }],
      initializationOptions: options,
      outputChannel: log,
      middleware: {
        provideCompletionItem: async (document, position, context, token, next) => {
          const found = await next(document, position, context, token);
          (Array.isArray(found) ? found : found?.items)?.forEach(showParametersAfter);
          return found;
        },
        resolveCompletionItem: async (item, token, next) => {
          const resolved = (await next(item, token)) ?? item;
          showParametersAfter(resolved);
          return resolved;
        },
        // The server must see the consent that trust allows, and not the bare setting.
        workspace: {
          configuration: ({ items }) => items.map(({ section }) => (section === "elvisc" ? options : null)),
        },
      },
    },
  );
  await client.start();
}

/** Makes an item that leaves the caret between parentheses bring up the signatures, as typing ( does. */
function showParametersAfter(item: vscode.CompletionItem): void {
  if (item.insertText instanceof vscode.SnippetString && /\(\$\d\)/.test(item.insertText.value)) {
    item.command = { title: "Show Parameters", command: "editor.action.triggerParameterHints" };
  }
}

function trust(): Trust {
  if (!vscode.workspace.isTrusted) {
    return "withheld";
  }
  return vscode.workspace.getConfiguration("security.workspace.trust").get("enabled") === false ? "unasked" : "granted";
}

/** Returns what someone has set. The values of an untrusted workspace do not count. */
function setting(key: string): string | undefined {
  const settings = vscode.workspace.getConfiguration("elvisc");
  const values = settings.inspect(key);
  const value = vscode.workspace.isTrusted ? (values?.workspaceValue ?? values?.globalValue) : values?.globalValue;
  return typeof value === "string" && value !== "" ? value : undefined;
}

async function offerSetting(message: string, key: string): Promise<void> {
  if ((await vscode.window.showErrorMessage(message, "Open Settings")) !== undefined) {
    await vscode.commands.executeCommand("workbench.action.openSettings", key);
  }
}
