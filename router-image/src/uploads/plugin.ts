import type { IncomingMessage } from "node:http";
import type { Router, RouterContext } from "../feature.ts";
import { cannotStream } from "./errors.ts";
import { fileOrder } from "./file-order.ts";
import { FormReader, type Limits } from "./form-reader.ts";
import { Upload } from "./upload.ts";

export function serveUploads(router: Router, limits: Limits): void {
  const active = new WeakMap<IncomingMessage, { form: FormReader; upload: Upload }>();
  const activeIn = ({ req }: RouterContext = {}) => req && active.get(req);
  router.use({
    // Yoga would buffer the body and cap its size, so it gets the request without one.
    onRequest({ request, setRequest, fetchAPI }) {
      if (!isForm(request)) return;
      const headers = [...request.headers].filter(([name]) => name !== "content-length");
      setRequest(
        new fetchAPI.Request(request.url, {
          method: request.method,
          headers,
          signal: request.signal,
        }),
      );
    },
    onRequestParse({ request, serverContext, setRequestParser }) {
      const { req, res } = serverContext as RouterContext;
      if (!req || !isForm(request)) return;
      setRequestParser(async () => {
        const form = new FormReader(req, limits);
        res?.once("finish", () => form.discard());
        const upload = await Upload.read(form, limits.maxFiles);
        active.set(req, { form, upload });
        return upload.params;
      });
    },
    onExecute({ args }) {
      const { form, upload } = activeIn(args.contextValue) ?? {};
      if (!form || !upload) return undefined;
      upload.expect(
        fileOrder(args.document, args.operationName ?? undefined, upload.filesByVariable),
      );
      return {
        onExecuteDone({ setResult }) {
          if (form.signal.aborted) setResult({ errors: [form.signal.reason] });
        },
      };
    },
    onSubscribe({ args }) {
      if (activeIn(args.contextValue)) throw cannotStream("A subscription cannot take files.");
    },
  });
  router.onSubgraphCall(async (call, next) => {
    const { form, upload } = activeIn(call.context) ?? {};
    if (!form || !upload) return next(call);
    // Nothing more may run for a request that has been refused.
    form.signal.throwIfAborted();
    const forwarded = upload.forward(call.body);
    if (!forwarded) return next(call);
    return next({
      ...call,
      // Subgraphs have their own guard against cross-site forms.
      headers: {
        ...call.headers,
        "content-type": forwarded.contentType,
        "apollo-require-preflight": "true",
      },
      form: forwarded.body,
      signal: AbortSignal.any([form.signal, ...(call.signal ? [call.signal] : [])]),
    });
  });
}

function isForm({ method, headers }: Request): boolean {
  return method === "POST" && /^multipart\/form-data\b/i.test(headers.get("content-type") ?? "");
}
