import { parse as parseYaml } from "yaml";
import { readReleaseFile } from "../release/files.ts";
import { messageOf, StartupError } from "../startup-error.ts";

/** The release's configuration as written: not yet expanded or checked. */
export function loadRawConfig(directory: string): unknown {
  const formats: Record<string, (text: string) => unknown> = {
    "router.json": JSON.parse,
    // The parser takes a lone CR for text, so a comment would swallow the rest of the file.
    "router.yaml": (text) => parseYaml(text.replace(/\r\n?/g, "\n"), { merge: true }),
  };
  for (const [name, parseText] of Object.entries(formats)) {
    const text = readReleaseFile(directory, name);
    if (text === undefined) continue;
    try {
      return text.trim() === "" ? {} : (parseText(text) ?? {});
    } catch (error) {
      throw new StartupError(`${name} is malformed: ${messageOf(error)}`);
    }
  }
  return {};
}
