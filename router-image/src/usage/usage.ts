import { Type } from "@sinclair/typebox";
import type { DocumentNode, ExecutionArgs } from "graphql";
import { section } from "../config/types.ts";
import { defineFeature, type RouterContext } from "../feature.ts";
import { callerOf } from "./caller.ts";
import { Ledger } from "./ledger.ts";
import { type Signature, signatureOf } from "./signature.ts";

/** The operator reads every 10 seconds. */
const LAST_READ_MILLIS = 15_000;
const READER_GONE_MILLIS = 60_000;

/** Records which clients run which operations, for the operator to collect from `/usage`. */
export const usage = defineFeature({
  config: {
    usage_recording: section({
      enabled: Type.Boolean({
        description:
          "Default: true. Without it usage is unknown, and every breaking change is held.",
      }),
    }),
  },
  setUp(router, config) {
    if (config.usage_recording?.enabled === false) return;
    const ledger = new Ledger(Date.now());
    // Documents are cached, so a repeated operation is analysed once.
    const signatures = new WeakMap<DocumentNode, Map<string | undefined, Signature>>();
    let lastRead = Number.NEGATIVE_INFINITY;
    let onAllStored: (() => void) | undefined;

    function record({ schema, document, operationName }: ExecutionArgs, context: RouterContext) {
      if (context.fromPeer) return;
      const name = operationName ?? undefined;
      let signature = signatures.get(document)?.get(name);
      if (!signature) {
        signature = signatureOf(schema, document, name);
        if (!signature) return;
        signatures.set(document, (signatures.get(document) ?? new Map()).set(name, signature));
      }
      ledger.add(signature, callerOf(context.req?.headers ?? {}), Date.now());
    }

    router.use({
      onExecute({ args }) {
        if (args.contextValue.req) record(args, args.contextValue);
      },
      onSubscribe: ({ args }) => record(args, args.contextValue),
    });

    router.adminRoute("/usage", (req, res) => {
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

    router.onDrain(async () => {
      if (ledger.allStored || Date.now() - lastRead > READER_GONE_MILLIS) return;
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, LAST_READ_MILLIS);
      onAllStored = resolve;
      await promise;
      clearTimeout(timer);
    });
  },
});
