import type { SecureContext } from "node:tls";
import { LRUCache } from "lru-cache";
import type { Variables } from "../environment.ts";
import { type Agents, createAgents, DIRECT } from "./agents.ts";
import { readBody } from "./bodies.ts";
import { isSecure, Proxies } from "./proxies.ts";
import { type Outgoing, send } from "./send.ts";
import { TlsFolder } from "./tls-folder.ts";

/** After this, a route is chosen again, with any renewed certificate. */
const ROUTE_MILLIS = 30_000;

interface Route {
  proxy: string | undefined;
  secureContext: SecureContext | undefined;
  agents: Agents;
}

/** The proxies and the certificate for calls to subgraphs and other services. */
export class Network {
  readonly #proxies: Proxies;
  readonly #tls: TlsFolder | undefined;
  readonly #routes = new LRUCache<string, Route>({
    max: 10_000,
    ttl: ROUTE_MILLIS,
    allowStale: true,
    ignoreFetchAbort: true,
    fetchMethod: (origin, before) => this.#route(new URL(origin), before),
  });

  constructor(variables: Variables) {
    this.#proxies = new Proxies(variables);
    this.#tls = variables.TANDEM_TLS_DIR ? new TlsFolder(variables.TANDEM_TLS_DIR) : undefined;
  }

  /** The agents for any URL of its scheme, if there is nothing to choose. It saves a wait. */
  known({ protocol }: URL): Agents | undefined {
    if (this.#tls || this.#proxies.any) return undefined;
    return isSecure(protocol) ? DIRECT.secure : DIRECT.plain;
  }

  async agentsFor(url: URL): Promise<Agents> {
    return (
      this.known(url) ?? (await this.#routes.forceFetch(`${url.protocol}//${url.host}`)).agents
    );
  }

  /** For a client that cannot use agents. */
  async settingsFor(url: URL): Promise<Omit<Route, "agents">> {
    return this.#route(url, undefined);
  }

  /** Makes a call that is not on a client's path, and reads its whole answer. */
  async call(outgoing: Outgoing) {
    const response = await send({
      ...outgoing,
      agents: await this.agentsFor(outgoing.url),
      headers: { "user-agent": "tandem-router", ...outgoing.headers },
    });
    const body = await readBody(response, () => true);
    return { status: response.statusCode ?? 0, headers: response.headers, body };
  }

  async #route(url: URL, before: Route | undefined): Promise<Route> {
    const secure = isSecure(url.protocol);
    const proxy = await this.#proxies.choose(url);
    const secureContext = secure ? this.#tls?.context() : undefined;
    if (before && before.proxy === proxy && before.secureContext === secureContext) return before;
    const proxyEnv = proxy ? { HTTP_PROXY: proxy, HTTPS_PROXY: proxy } : undefined;
    return { proxy, secureContext, agents: createAgents(secure, { proxyEnv, secureContext }) };
  }
}
