import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { Static, TObject, TPartial, TProperties } from "@sinclair/typebox";
import type { Plugin as YogaPlugin, YogaServerInstance, YogaServerOptions } from "graphql-yoga";
import type { Registry } from "prom-client";
import type { Environment } from "./environment.ts";
import type { Plans } from "./execution/plans.ts";
import type { Logger } from "./log.ts";
import type { Release } from "./release/release.ts";
import type { RouterContext } from "./server/context.ts";
import type {
  SubgraphCall,
  SubgraphMiddleware,
  SubgraphOutcome,
  Transport,
} from "./subgraphs/call.ts";

export type { RouterContext };
export type Plugin = YogaPlugin<RouterContext, RouterContext>;
export type Yoga = YogaServerInstance<RouterContext, object>;

export interface HttpRequest {
  req: IncomingMessage;
  res: ServerResponse;
  fromPeer: boolean;
}

export interface Upgrade {
  req: IncomingMessage;
  socket: Duplex;
  head: Buffer;
  fromPeer: boolean;
}

/** Handles something, or calls `next` to leave it to the features further down the list. */
export type Middleware<T> = (event: T, next: () => void) => void;
export type AdminHandler = (req: IncomingMessage, res: ServerResponse) => void | Promise<void>;
type Hook = () => unknown;

/** What a feature may ask of the router. Hooks run in the order of the list in `features.ts`. */
export interface Router {
  readonly release: Release;
  readonly environment: Environment;
  readonly log: Logger;
  /** Served on `/metrics`, with the `release` label added. */
  readonly metrics: Registry;
  /** Options of GraphQL Yoga, to be changed during `setUp`. */
  readonly options: YogaServerOptions<RouterContext, object>;
  /** Exists once every feature is set up. */
  readonly yoga: Yoga;
  /** Set by the feature `federation`. */
  plans: Plans | undefined;
  /** What sends each kind of operation to subgraphs, after all middleware. */
  readonly transports: Partial<Record<SubgraphCall["type"], Transport>>;
  /** The ports really bound; known from `beforeReady` on. */
  readonly ports: Environment["ports"];
  use(plugin: Plugin): void;
  /** Sees requests to the client and peer ports before Yoga does. */
  onHttpRequest(middleware: Middleware<HttpRequest>): void;
  onUpgrade(middleware: Middleware<Upgrade>): void;
  onSubgraphCall(middleware: SubgraphMiddleware): void;
  callSubgraph(call: SubgraphCall): Promise<SubgraphOutcome>;
  /** A path that ends in `/` matches everything below it. */
  adminRoute(path: string, handler: AdminHandler): void;
  /** `/readyz` fails until the hook has finished. A hook that throws stops the router. */
  beforeReady(hook: Hook): void;
  /** The router has stopped accepting connections: end what would never end by itself. */
  onDrain(hook: Hook): void;
  /** No request is left: flush, and let go of timers and connections. */
  onShutdown(hook: Hook): void;
}

export type ConfigOf<Keys extends TProperties> = Static<TPartial<TObject<Keys>>>;

export interface Feature<Keys extends TProperties = TProperties> {
  /** Its top-level configuration keys. Sections that several features declare are merged. */
  config?: Keys;
  setUp(router: Router, config: ConfigOf<Keys>): void | Promise<void>;
}

export function defineFeature<Keys extends TProperties>(feature: Feature<Keys>): Feature {
  return feature as unknown as Feature;
}
