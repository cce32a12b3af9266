import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type { Executable } from "vscode-languageclient/node";

const ON_WINDOWS = process.platform === "win32";

/** The file that the setting names, or else the first `reword` on the PATH. */
export function findProgram(setting: string, folder: string | undefined): string | undefined {
  const name = setting.trim().replace(/^~(?=[\\/])/, () => homedir()) || "reword";
  const isBare = path.basename(name) === name;
  // A relative entry of the PATH would run whatever lies in the current folder.
  const places = isBare
    ? (process.env.PATH ?? "").split(path.delimiter).filter((entry) => path.isAbsolute(entry))
    : [folder ?? homedir()];
  const endings = ON_WINDOWS && path.extname(name) === "" ? [".exe", ".cmd", ".bat"] : [""];
  return places
    .flatMap((place) => endings.map((ending) => path.resolve(place, name + ending)))
    .find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** How to start the language server. Windows runs a script only through its shell. */
export function serverOf(program: string, options: string[], cwd: string | undefined): Executable {
  const args = ["lsp", ...options];
  if (ON_WINDOWS && /\.(cmd|bat)$/i.test(program)) {
    const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
    return { command: quoted(program), args: args.map(quoted), options: { cwd, shell: true } };
  }
  return { command: program, args, options: { cwd } };
}
