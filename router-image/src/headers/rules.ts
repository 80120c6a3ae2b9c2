import { matcher } from "../config/pattern.ts";
import { REPORT_HEADER } from "../front/evidence/report.ts";
import { HOP_BY_HOP } from "../outbound/hop-by-hop.ts";
import { StartupError } from "../startup-error.ts";
import type { Rule } from "./config.ts";

export type Merge = "append" | "first" | "last";

export interface Header {
  values: string[];
  /** What becomes of it when several subgraphs answer with one. */
  merge?: Merge | undefined;
}

/** The message that rules take headers from. */
export interface Source {
  headers: ReadonlyMap<string, string[]>;
  body?: unknown;
}

interface Draft {
  headers: Map<string, Header>;
  /** Only the first rule that propagates to a name counts, even if the header is removed later. */
  propagated: Set<string>;
}

type Step = (source: Source, draft: Draft) => void;
export type ApplyRules = (source: Source) => Map<string, Header>;

/** No rule may set these: they frame a message, or are for other routers. */
const FORBIDDEN = new Set([...HOP_BY_HOP, "content-length", "content-encoding", REPORT_HEADER]);
FORBIDDEN.delete("host");
FORBIDDEN.delete("proxy-authorization");

/** No pattern matches these: they describe one hop. */
const UNMATCHED = new Set([
  ...FORBIDDEN,
  ...HOP_BY_HOP,
  "accept",
  "accept-encoding",
  "content-type",
]);

/** `key` is where the rules stand in the configuration. */
export function compileRules(rules: readonly Rule[], key: string): Step[] {
  return rules.map((rule, index) => compile(rule, `${key}[${index}]`));
}

export function inOrder(steps: readonly Step[]): ApplyRules {
  return (source) => {
    const draft: Draft = { headers: new Map(), propagated: new Set() };
    for (const step of steps) step(source, draft);
    return draft.headers;
  };
}

function compile({ propagate, insert, remove }: Rule, key: string): Step {
  if (propagate) return propagation(propagate, `${key}.propagate`);
  if (insert) return insertion(insert, `${key}.insert`);
  if (remove) return removal(remove, `${key}.remove`);
  throw new StartupError(`${key}: expected propagate, insert or remove`);
}

function propagation(rule: NonNullable<Rule["propagate"]>, key: string): Step {
  const { merge } = rule as { merge?: Merge };
  const pass = (name: string, values: string[], { headers, propagated }: Draft) => {
    if (propagated.has(name)) return;
    propagated.add(name);
    headers.set(name, { values: [...(headers.get(name)?.values ?? []), ...values], merge });
  };
  if ("matching" in rule) {
    const matches = matcher(rule.matching, `${key}.matching`);
    return (source, draft) => {
      for (const [name, values] of source.headers) {
        if (!UNMATCHED.has(name) && matches(name)) pass(name, values, draft);
      }
    };
  }
  const from = rule.named.toLowerCase();
  const to = settable(rule.rename ?? from, key);
  const fallback = rule.default === undefined ? undefined : [rule.default];
  return (source, draft) => {
    const values = source.headers.get(from) ?? fallback;
    if (values) pass(to, values, draft);
  };
}

function insertion(rule: NonNullable<Rule["insert"]>, key: string): Step {
  const name = settable(rule.name, key);
  if ("value" in rule) return (_, { headers }) => headers.set(name, { values: [rule.value] });
  const path = rule.path.match(/[\w-]+/g) ?? [];
  return ({ body }, { headers }) => {
    const value = asHeaderValue(path.reduce(child, body)) ?? rule.default;
    if (value !== undefined) headers.set(name, { values: [value] });
  };
}

function removal(rule: NonNullable<Rule["remove"]>, key: string): Step {
  if ("named" in rule) return (_, { headers }) => headers.delete(rule.named.toLowerCase());
  const matches = matcher(rule.matching, `${key}.matching`);
  return (_, { headers }) => {
    for (const name of headers.keys()) if (matches(name)) headers.delete(name);
  };
}

function settable(name: string, key: string): string {
  if (!FORBIDDEN.has(name.toLowerCase())) return name.toLowerCase();
  throw new StartupError(`${key}: only the router can set the header ${name}`);
}

function child(parent: unknown, step: string): unknown {
  if (typeof parent !== "object" || parent === null) return undefined;
  return Object.prototype.propertyIsEnumerable.call(parent, step)
    ? Reflect.get(parent, step)
    : undefined;
}

/** What a header cannot carry counts as absent. */
function asHeaderValue(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return /^[\t -~]*$/.test(text) ? text : undefined;
}
