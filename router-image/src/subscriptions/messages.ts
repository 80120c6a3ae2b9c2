import type { RawData } from "ws";
import { isJsonObject, type JsonObject, parseJson } from "../operations/json.ts";

export function parseMessage(data: RawData | string): JsonObject | undefined {
  try {
    const message: unknown = parseJson(data.toString());
    return isJsonObject(message) ? message : undefined;
  } catch {
    return undefined;
  }
}
