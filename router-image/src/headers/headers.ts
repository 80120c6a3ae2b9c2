import type { ExecutionResult } from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import { usesAuthorization } from "../authorization/requirements.ts";
import { defineFeature, type Router, type RouterContext } from "../feature.ts";
import { remember } from "../remember.ts";
import type { SubgraphResult } from "../subgraphs/call.ts";
import { bySubgraph } from "../subgraphs/settings.ts";
import { ClientResponse } from "./client-response.ts";
import { headersConfig, type Rules } from "./config.ts";
import { type ApplyRules, compileRules, inOrder } from "./rules.ts";

/** They describe a subgraph's own body, or are the router's to decide. */
const NOT_FOR_CLIENTS = /^(access-control-.*|date|etag|last-modified|expires|content-.*)$/;

/** Header rules, from clients to subgraphs and back. */
export const headers = defineFeature({
  config: { headers: headersConfig },
  setUp(router, { headers: config }) {
    const written = [config?.all, ...Object.values(config?.subgraphs ?? {})];
    const rulesOf = bySubgraph(router, "headers", config, (all, own, name) => {
      const compile = (direction: keyof Rules) =>
        inOrder([
          ...compileRules(listIn(all, direction), `headers.all.${direction}`),
          ...compileRules(listIn(own, direction), `headers.subgraphs.${name}.${direction}`),
        ]);
      return { request: compile("request"), response: compile("response") };
    });
    if (written.some((rules) => rules?.request)) {
      passToSubgraphs(router, (name) => rulesOf(name).request);
    }
    if (written.some((rules) => rules?.response)) {
      passToClients(router, (name) => rulesOf(name).response);
    }
  },
});

function listIn(rules: Rules | undefined, direction: keyof Rules) {
  const list = rules?.[direction];
  return Array.isArray(list) ? list : (list?.operations ?? []);
}

function passToSubgraphs(router: Router, rulesOf: (subgraph: string) => ApplyRules): void {
  const received = new WeakMap<Request, Map<string, string[]>>();
  router.onSubgraphCall((call, next) => {
    const { request, params } = call.context;
    const passed = rulesOf(call.subgraph)({
      headers: remember(received, request, () => byName(request.headers)),
      body: params,
    });
    const lines = [...passed].map(([name, { values }]) => [name, values.join(", ")]);
    // What the router itself has added, such as the trace context, comes out on top.
    return next({ ...call, headers: { ...Object.fromEntries(lines), ...call.headers } });
  });
}

function passToClients(router: Router, rulesOf: (subgraph: string) => ApplyRules): void {
  const responses = new WeakMap<object, ClientResponse>();
  // Subgraphs cannot know that an answer depends on the token that the router checked.
  const isPrivate = usesAuthorization(router.release.supergraph);
  router.onSubgraphCall(async (call, next) => {
    const { res } = call.context;
    if (!res || call.type === "subscription") return next(call);
    const gathered = remember(responses, res, () => new ClientResponse());
    if (call.type !== "query") gathered.isCacheable = false;
    const result = (await next(call)) as SubgraphResult;
    const headers = byName(Object.entries(result.headers ?? {}));
    for (const name of headers.keys()) if (NOT_FOR_CLIENTS.test(name)) headers.delete(name);
    gathered.add(rulesOf(call.subgraph)({ headers }), headers.get("age")?.[0]);
    return result;
  });
  router.use({
    onResultProcess({ result, serverContext }) {
      const { res } = serverContext as RouterContext;
      const gathered = res && responses.get(res);
      if (gathered && (isAsyncIterable(result) || (result as ExecutionResult).errors?.length)) {
        gathered.isCacheable = false;
      }
    },
    onResponse({ response, serverContext }) {
      const { res } = serverContext as RouterContext;
      if (res) responses.get(res)?.writeTo(response.headers, isPrivate);
    },
  });
}

function byName(headers: Iterable<[string, string | string[] | undefined]>): Map<string, string[]> {
  return new Map(Array.from(headers, ([name, value = []]) => [name.toLowerCase(), [value].flat()]));
}
