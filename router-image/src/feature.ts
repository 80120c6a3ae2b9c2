import type { Static, TObject, TPartial, TProperties } from "@sinclair/typebox";
import type { Plugin as YogaPlugin, YogaServerInstance, YogaServerOptions } from "graphql-yoga";
import type { Plans } from "./execution/plans.ts";
import type { Network } from "./outbound/network.ts";
import type { RouterContext } from "./server/context.ts";
import type { Host } from "./server/host.ts";
import type {
  SubgraphCall,
  SubgraphMiddleware,
  SubgraphOutcome,
  Transport,
} from "./subgraphs/call.ts";

export type { RouterContext };
export type Plugin = YogaPlugin<RouterContext, RouterContext>;
export type Yoga = YogaServerInstance<RouterContext, object>;

/** What a feature may ask of the router. Hooks run in the order of the list in `features.ts`. */
export interface Router extends Host {
  /** Options of GraphQL Yoga, to be changed during `setUp`. */
  readonly options: YogaServerOptions<RouterContext, object>;
  readonly network: Network;
  /** Exists once every feature is set up. */
  readonly yoga: Yoga;
  /** Set by the feature `federation`. */
  plans: Plans | undefined;
  /** What sends each kind of operation to subgraphs, after all middleware. */
  readonly transports: Partial<Record<SubgraphCall["type"], Transport>>;
  use(plugin: Plugin): void;
  onSubgraphCall(middleware: SubgraphMiddleware): void;
  callSubgraph(call: SubgraphCall): Promise<SubgraphOutcome>;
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
