import { createYoga } from "graphql-yoga";
import { Registry } from "prom-client";
import type { Environment } from "../environment.ts";
import type {
  AdminHandler,
  HttpRequest,
  Middleware,
  Plugin,
  Router,
  Upgrade,
  Yoga,
} from "../feature.ts";
import type { Logger } from "../log.ts";
import type { Release } from "../release/release.ts";
import type { SubgraphCall, SubgraphMiddleware, SubgraphOutcome } from "../subgraphs/call.ts";
import { baseOptions } from "./yoga.ts";

/** Collects what the features ask of the router. */
export class Assembly implements Router {
  readonly release: Release;
  readonly environment: Environment;
  readonly log: Logger;
  readonly options: Router["options"];
  readonly ports: Environment["ports"];
  readonly metrics = new Registry();
  readonly httpMiddleware: Middleware<HttpRequest>[] = [];
  readonly upgradeMiddleware: Middleware<Upgrade>[] = [];
  readonly adminRoutes = new Map<string, AdminHandler>();
  readonly readyHooks: (() => unknown)[] = [];
  readonly drainHooks: (() => unknown)[] = [];
  readonly shutdownHooks: (() => unknown)[] = [];
  readonly transports: Router["transports"] = {};
  plans: Router["plans"];
  readonly #subgraphMiddleware: SubgraphMiddleware[] = [];
  #yoga: Yoga | undefined;

  constructor(release: Release, environment: Environment, log: Logger) {
    this.release = release;
    this.environment = environment;
    this.log = log;
    this.options = baseOptions(log);
    this.ports = { ...environment.ports };
    this.metrics.setDefaultLabels({ release: release.id });
  }

  get yoga(): Yoga {
    if (!this.#yoga) throw new Error("Yoga exists only once every feature is set up.");
    return this.#yoga;
  }

  buildYoga(): void {
    const yoga = createYoga(this.options);
    this.#yoga = yoga;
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

  onHttpRequest(middleware: Middleware<HttpRequest>): void {
    this.httpMiddleware.push(middleware);
  }

  onUpgrade(middleware: Middleware<Upgrade>): void {
    this.upgradeMiddleware.push(middleware);
  }

  adminRoute(path: string, handler: AdminHandler): void {
    this.adminRoutes.set(path, handler);
  }

  beforeReady(hook: () => unknown): void {
    this.readyHooks.push(hook);
  }

  onDrain(hook: () => unknown): void {
    this.drainHooks.push(hook);
  }

  onShutdown(hook: () => unknown): void {
    this.shutdownHooks.push(hook);
  }
}
