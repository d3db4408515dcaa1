// What to start, and what to allow it. Nothing here needs a running editor.
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

export type Consent = "ask" | "always" | "never";

/** How far the user has vouched for the workspace. It is "unasked" where workspace trust is turned off. */
export type Trust = "granted" | "unasked" | "withheld";

/** Returns whether the server may run the project's code. setting is undefined unless someone has set it. */
export function consent(trust: Trust, setting: string | undefined): Consent {
  if (trust === "withheld" || setting === "never") {
    return "never";
  }
  return setting === "always" || (setting === undefined && trust === "granted") ? "always" : "ask";
}

/** Returns the absolute path that a setting means, or undefined if it is relative and there is no folder to start at. */
export function resolve(setting: string, folder: string | undefined): string | undefined {
  const written = setting.replace(/^~(?=[/\\])/, () => homedir());
  if (path.isAbsolute(written)) {
    return written;
  }
  return folder === undefined ? undefined : path.resolve(folder, written);
}

/**
 * Returns the absolute path of the program that a setting names, if it exists. A bare name is sought
 * here rather than by the system, which may look in the current folder, and so in the workspace.
 */
export function findProgram(setting: string, trustedFolder: string | undefined, searchPath: string): string | undefined {
  const candidates = /[/\\]/.test(setting)
    ? [resolve(setting, trustedFolder) ?? []].flat()
    : searchPath.split(path.delimiter).filter((dir) => path.isAbsolute(dir)).map((dir) => path.join(dir, setting));
  return candidates.flatMap((file) => (process.platform === "win32" ? [`${file}.exe`, file] : file)).find(isProgram);
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
