import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { buildSchema, parse, validate } from "graphql";
import { findMergeConflict } from "../src/operations/field-merging.ts";

const SHARED = "id: ID name(as: Style): String friend(as: Style): Pet";
const schema = buildSchema(`
  input Style { a: Int b: [String] }
  interface Pet { ${SHARED} }
  type Dog implements Pet { ${SHARED} tag: String size: Int mate: Dog toys: [Toy] }
  type Cat implements Pet { ${SHARED} tag: String! size: String mate: Cat toys: [Toy!] }
  union Toy = Dog | Cat
  type Query { pet: Pet }`);

const LEAVES = {
  Pet: ["id", "name"],
  Dog: ["name", "tag", "size"],
  Cat: ["name", "tag", "size"],
  Toy: [],
};
const BRANCHES = {
  Pet: [["friend", "Pet"]],
  Dog: [
    ["friend", "Pet"],
    ["mate", "Dog"],
    ["toys", "Toy"],
  ],
  Cat: [
    ["friend", "Pet"],
    ["mate", "Cat"],
    ["toys", "Toy"],
  ],
  Toy: [],
} as const;
type TypeName = keyof typeof LEAVES;
const STYLES = [
  '{a: 1, b: ["x"]}',
  '{b: ["x"], a: 1}',
  '{a: 1, b: ["""x"""]}',
  "{a: 2}",
  "null",
  "$s",
];

/** A document that breaks no rule but, perhaps, the one on merging. */
function generate(seed: number): string {
  let state = seed;
  const below = (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const pick = <T>(items: readonly T[]) => items[below(items.length)] as T;
  const fragments: { type: TypeName; body: string }[] = [];
  const call = (name: string, alias: string) =>
    (below(4) === 0 ? `${alias}: ` : "") +
    name +
    (["name", "friend"].includes(name) && below(6) === 0 ? `(as: ${pick(STYLES)})` : "");

  function selection(type: TypeName, depth: number): string {
    const kind = depth === 0 ? 0 : below(5);
    if (kind === 0) return call(pick([...LEAVES[type], "__typename"]), "x");
    if (kind < 3 && type !== "Toy") {
      const [name, inner] = pick<readonly [string, TypeName]>(BRANCHES[type]);
      return `${call(name, pick(["friend", "mate"]))} ${selections(inner, depth - 1)}`;
    }
    const on = pick<TypeName>(
      type === "Dog" || type === "Cat" ? [type, "Pet"] : ["Dog", "Cat", "Pet"],
    );
    if (below(2) === 0) return `... on ${on} ${selections(on, depth - 1)}`;
    const known = fragments.findLastIndex((fragment) => fragment.type === on);
    if (known >= 0 && below(2) === 0) return `...F${known}`;
    const body = selections(on, depth - 1);
    return `...F${fragments.push({ type: on, body }) - 1}`;
  }
  const selections = (type: TypeName, depth: number) =>
    `{ ${Array.from({ length: 1 + below(3) }, () => selection(type, depth)).join(" ")} }`;

  const root = `pet ${selections("Pet", 2 + below(3))}`;
  const defined = fragments.map(({ type, body }, i) => `fragment F${i} on ${type} ${body}`);
  return `query ($s: Style) { ${root} s: pet { name(as: $s) } } ${defined.join(" ")}`;
}

function check(text: string) {
  let steps = 0;
  const conflict = findMergeConflict(schema, parse(text), (more) => {
    steps += more;
  });
  return { conflict, steps };
}

describe("field merging", () => {
  it("gives the verdicts of graphql-js", () => {
    const documents = Number(process.env.DOCUMENTS ?? 3000);
    let refused = 0;
    for (let seed = 1; seed <= documents; seed++) {
      const text = generate(Math.imul(seed, 0x9e3779b1));
      const expected = validate(schema, parse(text));
      assert.ok(
        expected.every(({ message }) => message.includes("conflict")),
        text,
      );

      assert.equal(check(text).conflict !== undefined, expected.length > 0, text);
      if (expected.length > 0) refused++;
    }
    assert.ok(refused > documents / 5 && refused < documents * 0.8, `${refused} were refused`);
  });

  it("names the key and points at both fields", () => {
    const { conflict } = check("{ pet { x: id }\n  pet { x: name } }");

    assert.match(String(conflict), /"x" conflict because "id" and "name" are different fields/);
    assert.deepEqual(conflict?.locations, [
      { line: 1, column: 9 },
      { line: 2, column: 9 },
    ]);
  });

  it("takes steps in proportion to repeated fields and fragments", () => {
    const repeated = (count: number) => {
      const names = Array.from({ length: count }, (_, i) => `F${i}`);
      const uses = names.map((name) => `pet { ...${name} }`);
      const fragments = names.map((name) => `fragment ${name} on Pet { id friend { id } }`);
      return check(`{ ${uses.join(" ")} } ${fragments.join(" ")}`).steps;
    };

    assert.equal(repeated(1000), 10 * repeated(100));
  });
});
