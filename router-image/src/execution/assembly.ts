import { createYoga } from "graphql-yoga";
import type { Plugin, Router, Yoga } from "../feature.ts";
import { Network } from "../outbound/network.ts";
import { Host } from "../server/host.ts";
import type { SubgraphCall, SubgraphMiddleware, SubgraphOutcome } from "../subgraphs/call.ts";
import { baseOptions } from "./yoga.ts";

/** Collects what the features ask of the router. */
export class Assembly extends Host implements Router {
  readonly options = baseOptions(this.log);
  readonly network = new Network(this.environment.variables);
  readonly transports: Router["transports"] = {};
  plans: Router["plans"];
  readonly #subgraphMiddleware: SubgraphMiddleware[] = [];
  #yoga: Yoga | undefined;

  get yoga(): Yoga {
    if (!this.#yoga) throw new Error("Yoga exists only once every feature is set up.");
    return this.#yoga;
  }

  buildYoga(): void {
    const yoga = createYoga(this.options);
    this.#yoga = yoga;
    this.onHttpRequest(({ req, res, fromPeer }) => yoga(req, res, { fromPeer }));
    this.onShutdown(() => yoga.dispose());
  }

  use(plugin: Plugin): void {
    this.options.plugins?.push(plugin);
  }

  onSubgraphCall(middleware: SubgraphMiddleware): void {
    this.#subgraphMiddleware.push(middleware);
  }

  callSubgraph(call: SubgraphCall, position = 0): Promise<SubgraphOutcome> {
    const middleware = this.#subgraphMiddleware[position];
    if (middleware) return middleware(call, (next) => this.callSubgraph(next, position + 1));
    const transport = this.transports[call.type];
    if (!transport) throw new Error(`Nothing sends a ${call.type} to subgraphs.`);
    return transport(call);
  }
}
