import type { IncomingHttpHeaders } from "node:http";
import type { GraphQLSchema } from "graphql";
import type { Operation } from "../../operations/operation.ts";
import { remember } from "../../remember.ts";
import type { Host } from "../../server/host.ts";
import { callerOf } from "./caller.ts";
import { Ledger } from "./ledger.ts";
import { type Signature, signatureOf } from "./signature.ts";

/** The operator reads every 10 seconds. */
const LAST_READ_MILLIS = 15_000;
const READER_GONE_MILLIS = 60_000;

/** Records which clients run which operations, for the operator to collect from `/usage`. */
export class UsageRecorder {
  readonly #ledger = new Ledger(Date.now());
  readonly #schema: GraphQLSchema;
  readonly #signatures = new WeakMap<Operation, Signature | undefined>();

  constructor(host: Host, schema: GraphQLSchema) {
    this.#schema = schema;
    const ledger = this.#ledger;
    let lastRead = Number.NEGATIVE_INFINITY;
    let onAllStored: (() => void) | undefined;

    host.adminRoute("/usage", (req, res) => {
      const query = new URLSearchParams(req.url?.split("?")[1]);
      const progress = {
        instance: query.get("instance") ?? "",
        read: Number(query.get("read")) || 0,
        stored: Number(query.get("stored")) || 0,
      };
      if (query.has("instance")) lastRead = Date.now();
      res.setHeader("content-type", "application/json; charset=utf-8");
      res.end(ledger.report(progress, onAllStored !== undefined, Date.now()), () => {
        if (ledger.allStored) onAllStored?.();
      });
    });

    host.onDrain(async () => {
      if (ledger.allStored || Date.now() - lastRead > READER_GONE_MILLIS) return;
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, LAST_READ_MILLIS);
      onAllStored = resolve;
      await promise;
      clearTimeout(timer);
    });
  }

  record(operation: Operation, headers: IncomingHttpHeaders): void {
    const signature = this.signatureOf(operation);
    if (signature) this.#ledger.add(signature, callerOf(headers), Date.now());
  }

  /** The engine has run an operation that could not be read, so any field may be in use. */
  recordUnknown(): void {
    this.#ledger.miss(Date.now());
  }

  signatureOf(operation: Operation): Signature | undefined {
    const { document, node } = operation;
    return remember(this.#signatures, operation, () =>
      signatureOf(this.#schema, document, node.name?.value),
    );
  }
}
