import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { Ajv } from "ajv";
import { parse } from "yaml";
import published from "../config.schema.json" with { type: "json" };
import { useGraph } from "./support/graph.ts";
import { products } from "./support/shop.ts";
import { closedOrigin } from "./support/subgraph.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const cases: { name: string; config: object; refused?: string; withoutEffect?: string[] }[] = parse(
  read("cases/configurations.yaml"),
);

describe("the router and the schema that the operator reads", () => {
  const graph = useGraph({ products });
  const isValid = new Ajv({ strict: false }).compile(published);

  for (const { name, config, refused, withoutEffect = [] } of cases) {
    it(`${refused ? "refuse" : "accept"} ${name}`, async (t) => {
      const env = { CLOSED_PORT: new URL(await closedOrigin()).port };
      const starting = graph.router(t, config, { env });

      if (refused) {
        await assert.rejects(starting, (error: Error) => error.message.includes(refused));
      } else {
        const { adminOrigin, logs } = await starting;
        assert.equal((await fetch(`${adminOrigin}/readyz`)).status, 200);
        const warnings = logs.filter(({ message }) => String(message).includes("has no effect"));
        assert.deepEqual(warnings.map(({ key }) => key).sort(), withoutEffect);
      }
      assert.equal(isValid(config), !refused, JSON.stringify(isValid.errors));
    });
  }
});
