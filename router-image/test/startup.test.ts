import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { loadRawConfig } from "../src/config/file.ts";
import { configSchema, publishedSchema } from "../src/config/schema.ts";
import { features } from "../src/features.ts";
import { spawnRouter, startRouter } from "./support/router.ts";
import { products, reviews } from "./support/shop.ts";
import { compose, startSubgraph, type TestSubgraph } from "./support/subgraph.ts";

describe("start-up", () => {
  let subgraphs: TestSubgraph[];
  let supergraph: string;

  before(async () => {
    subgraphs = await Promise.all([products, reviews].map(startSubgraph));
    supergraph = compose(subgraphs);
  });
  after(() => Promise.all(subgraphs.map((subgraph) => subgraph.stop())));

  it("serves a join from the built bundle, and exits cleanly on SIGTERM", async () => {
    const router = await spawnRouter({ supergraph });

    const { data } = await router.post("{ product(id: 1) { name reviews { body } } }");

    assert.deepEqual(data, { product: { name: "Table", reviews: [{ body: "Review of 1" }] } });
    assert.equal((await fetch(`${router.adminOrigin}/readyz`)).status, 200);
    await router.stop();
  });

  it("refuses a security spec that it does not enforce", async () => {
    const link = '@link(url: "https://example.com/guard/v1.0", for: SECURITY)';

    await assert.rejects(
      startRouter({ supergraph: `${supergraph} extend schema ${link}` }),
      /links https:\/\/example.com\/guard\/v1.0 for SECURITY/,
    );
  });

  it("names an unknown configuration key", async () => {
    await assert.rejects(startRouter({ supergraph, config: { haeders: {} } }), /haeders: unknown/);
  });

  it("reads a router.yaml with merged anchors and any line ending", async (t) => {
    const dir = mkdtempSync(join(tmpdir(), "tandem-config-"));
    t.after(() => rmSync(dir, { recursive: true }));
    writeFileSync(join(dir, "router.yaml"), "# Shop\ra: &shared {timeout: 1s}\r\nb: {<<: *shared}");

    assert.deepEqual(loadRawConfig(dir), { a: { timeout: "1s" }, b: { timeout: "1s" } });
  });

  it("ships the schema that its features declare (`npm run schema` writes it)", () => {
    const shipped = readFileSync(new URL("../config.schema.json", import.meta.url), "utf8");
    const declared = JSON.stringify(publishedSchema(configSchema(features)));

    assert.deepEqual(JSON.parse(shipped), JSON.parse(declared));
  });
});
