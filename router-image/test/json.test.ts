import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { keepDigits, parseJson } from "../src/operations/json.ts";

const NUMBERS = [
  "1",
  "1.0",
  "-0",
  "0.25",
  "1e2",
  "1E+400",
  "9007199254740993",
  "01.0",
  "1.",
  "1.e",
];
const STRINGS = ['"a"', '"__proto__"', '":1.0"', '"\\",1.0"', '"\\\\"', '"[ -0"'];
const NOISE = ["", "", "", "", "", "", "", " ", "\n", ",", '"', ":"];

describe("parseJson", () => {
  it("agrees with a reviver on texts that are valid, and on those that are not", () => {
    let seed = 1;
    const below = (count: number) => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed % count;
    };
    const pick = (all: string[]) => all[below(all.length)];
    const some = (make: () => string) => Array.from({ length: below(4) }, make);
    const value = (depth: number, kind = below(depth > 0 ? 4 : 2)): string => {
      if (kind < 2) return `${below(5) ? "" : pick(NOISE)}${pick(kind ? STRINGS : NUMBERS)}`;
      if (kind === 2) return `[${some(() => value(depth - 1))}]`;
      return `{${some(() => `${pick(below(20) ? STRINGS : NUMBERS)}:${value(depth - 1)}`)}}`;
    };
    const outcome = (parse: () => unknown) => {
      try {
        return JSON.stringify(parse());
      } catch (error) {
        return (error as Error).message;
      }
    };

    for (let count = 0; count < 5000; count++) {
      const text = value(3, 2 + below(2));
      assert.equal(
        outcome(() => parseJson(text)),
        outcome(() => JSON.parse(text, keepDigits)),
        text,
      );
    }
  });
});
