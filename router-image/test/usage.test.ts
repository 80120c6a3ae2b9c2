import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { buildSchema, parse } from "graphql";
import { Ledger } from "../src/front/usage/ledger.ts";
import { type Signature, signatureOf } from "../src/front/usage/signature.ts";
import { eventually } from "./support/eventually.ts";
import { post, startRouter, type TestRouter } from "./support/router.ts";
import { products } from "./support/shop.ts";
import { compose, startSubgraph } from "./support/subgraph.ts";

interface Hits {
  client: string;
  version: string;
  page: string;
  count: number;
  last: number;
}

interface Report {
  instance: string;
  from: number;
  until: number;
  closing: boolean;
  batches: {
    sequence: number;
    operations: (Signature & { callers: Hits[] })[];
    folded: { coordinate: string; callers: Hits[] }[];
  }[];
}

const shared = join(import.meta.dirname, "../../federation/checks/src/test/resources/coordinates");
const schema = buildSchema(readFileSync(join(shared, "schema.graphql"), "utf8"));
const ios = { client: "ios", version: "2", page: "" };

function sign(query: string, name?: string): Signature {
  const signature = signatureOf(schema, parse(query), name);
  assert.ok(signature);
  return signature;
}

function read(ledger: Ledger, now: number, read = 0, stored = 0): Report {
  return JSON.parse(ledger.report({ instance: ledger.instance, read, stored }, false, now));
}

const sequences = (report: Report) => report.batches.map((batch) => batch.sequence);

describe("usage signatures", () => {
  const cases: { name: string; query: string; coordinates: string }[] = JSON.parse(
    readFileSync(join(shared, "cases.json"), "utf8"),
  );
  for (const { name, query, coordinates } of cases) {
    it(`agree with the operator: ${name}`, () => {
      assert.equal(sign(query).coordinates.sort().join(" "), coordinates);
    });
  }

  it("hold no literal, comment or other operation", () => {
    const query = `# secret
      query Cars($text: String! = "secret") {
        inventory(first: 4711, filter: {color: RED, price: {min: 47.11}},
                  meta: [{secret: secret}, secret, [secret]]) { id @include(if: false) }
        search(text: $text, colors: [RED, RED, BLUE]) { __typename }
      }
      query Secret { __typename }`;

    assert.equal(
      sign(query, "Cars").document,
      'query Cars($text:String!=""){inventory(first:0 filter:{color:RED price:{min:0}}meta:[""[""]])' +
        "{id@include(if:true)}search(text:$text colors:[RED BLUE]){__typename}}",
    );
  });
});

describe("the usage ledger", () => {
  const ids = sign("{ inventory { id } }");

  it("keeps a batch until it is stored", () => {
    const ledger = new Ledger(0);
    ledger.add(ids, ios, 1);
    assert.deepEqual(sequences(read(ledger, 10)), [1]);
    ledger.add(ids, ios, 11);

    assert.deepEqual(sequences(read(ledger, 20, 1)), [2]);
    const stranger = { instance: "another process", read: 2, stored: 2 };
    assert.deepEqual(sequences(JSON.parse(ledger.report(stranger, false, 25))), [1, 2]);
    read(ledger, 30, 2, 1);
    const again = read(ledger, 40);
    assert.deepEqual([sequences(again), again.from, again.until], [[2], 10, 40]);
  });

  it("claims no time for which it is holding calls back", () => {
    const ledger = new Ledger(0);
    for (let now = 1; now <= 20; now++) {
      ledger.add(ids, ios, now);
      assert.equal(read(ledger, now).until, Math.min(now, 8));
    }

    assert.equal(read(ledger, 21, 8, 8).batches[0]?.operations[0]?.callers[0]?.count, 12);
  });

  it("stays small in a flood, and keeps a rare operation and every count", () => {
    const ledger = new Ledger(0);
    for (let i = 0; i < 100_000; i++) {
      const document = `{inventory{a${i}:id}}`;
      ledger.add({ ...ids, document }, { client: `bot${i}`, version: "", page: `/${i}` }, 1);
    }
    ledger.add(sign("query Rare { inventory { vin } }"), ios, 2);

    const report = read(ledger, 3);
    const { operations, folded } = report.batches[0] ?? assert.fail();
    assert.ok(JSON.stringify(report).length < 1_500_000);
    assert.deepEqual(operations.at(-1)?.callers, [{ ...ios, count: 1, last: 2 }]);
    const rest = folded.find(({ coordinate }) => coordinate === "Inventory.id")?.callers ?? [];
    assert.equal(operations.length - 1 + rest.reduce((sum, hits) => sum + hits.count, 0), 100_000);
  });
});

describe("usage recording", () => {
  let subgraph: Awaited<ReturnType<typeof startSubgraph>>;
  let supergraph: string;
  before(async () => {
    subgraph = await startSubgraph(products);
    supergraph = compose([subgraph]);
  });
  after(() => subgraph.stop());

  const fetchReport = async (router: TestRouter, query = ""): Promise<Report> =>
    (await fetch(`${router.adminOrigin}/usage${query}`)).json();

  it("counts valid operations of clients by caller, and no values", async (t) => {
    const router = await startRouter({ supergraph });
    t.after(() => router.stop());
    const headers = {
      "apollographql-client-name": "web",
      "apollographql-client-version": "3",
      referer: "https://me:secret@shop.example/chairs?token=secret",
    };
    await router.post('query One { product(id: "secret") { name } }', headers);
    await router.post('query One { product(id: "2") { name } }', headers);
    const query = "query Two($id: ID!) { product(id: $id) { id } }";
    await router.post({ query, variables: { id: "secret" } });
    await router.post("query Invalid { nothing }");
    await post(`${router.peerOrigin}/graphql`, "query HandedOver { products { id } }");

    const report = await fetchReport(router);

    assert.doesNotMatch(JSON.stringify(report), /secret/);
    assert.deepEqual(
      report.batches[0]?.operations.map(({ document, callers }) => [
        document,
        ...callers.map(({ client, version, page, count }) => [client, version, page, count]),
      ]),
      [
        ['query One{product(id:""){name}}', ["web", "3", "https://shop.example/chairs", 2]],
        ["query Two($id:ID!){product(id:$id){id}}", ["", "", "", 1]],
      ],
    );
  });

  it("waits with stopping until its last calls are stored", async () => {
    const router = await startRouter({ supergraph });
    const { instance } = await fetchReport(router, "?instance=");
    await router.post("{ products { id } }");

    const stopped = router.stop();
    await eventually(async () => assert.ok((await fetchReport(router)).closing));
    assert.deepEqual(sequences(await fetchReport(router)), [1]);
    await fetchReport(router, `?instance=${instance}&read=1&stored=1`);
    await stopped;
  });

  it("can be turned off", async (t) => {
    const router = await startRouter({
      supergraph,
      config: { usage_recording: { enabled: false } },
    });
    t.after(() => router.stop());

    assert.equal((await fetch(`${router.adminOrigin}/usage`)).status, 404);
  });
});
