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

/** Like `JSON.parse`, but no digit of a number is lost or changed. */
export function parseJson(text: string): unknown {
  for (const [, digits] of text.matchAll(DOUBTFUL_NUMBER)) {
    // A reviver makes parsing several times slower, so it runs only where it is needed.
    if (String(Number(digits)) !== digits) return JSON.parse(text, keepDigits);
  }
  return JSON.parse(text);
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
