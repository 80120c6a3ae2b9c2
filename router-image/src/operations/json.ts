import { randomBytes } from "node:crypto";

export type JsonObject = Record<string, unknown>;
export type Path = readonly (string | number)[];

/** A number that a double would change, kept as it was written. `JSON.stringify` writes it back. */
export interface RawNumber {
  readonly rawJSON: string;
}

const { rawJSON, isRawJSON } = JSON as unknown as {
  rawJSON(text: string): RawNumber;
  isRawJSON(value: unknown): value is RawNumber;
};

export const isRawNumber = isRawJSON;

/** Every number but a short integer, and whatever looks like one inside a string. */
const DOUBTFUL_NUMBER = /[:,[]\s*(-?\d+[.eE][\d.eE+-]+|-?\d{16,}|-0)/g;

/** Begins a string that stands in for a number. No input can know it. */
const MARK = randomBytes(9).toString("base64");

/**
 * Like `JSON.parse`, but no digit of a number is lost or changed. Many servers write `1.0`, and a
 * reviver is five times slower, so such numbers go through the parser as strings.
 */
export function parseJson(text: string): unknown {
  const isInString = stringFinder(text);
  let marked = 0;
  const quoted = text.replace(DOUBTFUL_NUMBER, (match, digits: string, index: number) => {
    if (String(Number(digits)) === digits || isInString(index)) return match;
    marked++;
    return `${match[0]}"${MARK}${digits}"`;
  });
  if (marked === 0) return JSON.parse(text);
  try {
    const value = JSON.parse(quoted);
    if (restoreNumbers(value) === marked) return value;
  } catch {
    // The error should quote the text as it was sent.
  }
  return JSON.parse(text, keepDigits);
}

/** Tells for rising positions in a JSON text whether they lie inside a string. */
function stringFinder(text: string): (position: number) => boolean {
  let next = 0;
  let inString = false;
  return (position) => {
    for (; next < position; next++) {
      const character = text[next];
      if (character === "\\") next++;
      else if (character === '"') inString = !inString;
    }
    return inString;
  };
}

/** Returns how many it found. */
function restoreNumbers(holder: JsonObject): number {
  let count = 0;
  for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
    const value = holder[key];
    if (typeof value === "object" && value !== null) count += restoreNumbers(value as JsonObject);
    else if (typeof value === "string" && value.startsWith(MARK)) {
      holder[key] = rawJSON(value.slice(MARK.length));
      count++;
    }
  }
  return count;
}

/** A reviver for `JSON.parse`. */
export function keepDigits(_key: string, value: unknown, context?: { source: string }): unknown {
  const isChanged = typeof value === "number" && context && String(value) !== context.source;
  return isChanged ? rawJSON(context.source) : value;
}

/** `value` as `JSON.parse` would have given it, for code that computes with numbers. */
export function withPlainNumbers<T>(value: T): T {
  return hasRawNumber(value) ? JSON.parse(JSON.stringify(value)) : value;
}

function hasRawNumber(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return isRawNumber(value) || Object.values(value).some(hasRawNumber);
}

export function isJsonObject(value: unknown): value is JsonObject {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && !isRawNumber(value)
  );
}
