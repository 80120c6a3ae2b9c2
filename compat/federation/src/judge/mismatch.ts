import type { Path } from "../json.ts";

/** How a router's answer is wrong. Shrinking keeps the kind. */
export class Mismatch extends Error {
  readonly kind: string;

  constructor(kind: string, detail: string | Path) {
    super(typeof detail === "string" ? detail : `at ${JSON.stringify(detail)}`);
    this.kind = kind;
  }
}
