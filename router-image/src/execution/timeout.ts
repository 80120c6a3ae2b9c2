import { setMaxListeners } from "node:events";
import type { ExecutionArgs } from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import { duration, refused, section, toMillis } from "../config/types.ts";
import { type ConfigOf, defineFeature, type RouterContext } from "../feature.ts";
import { requestError } from "../operations/errors.ts";
import type { Outcome, Part } from "../operations/incremental.ts";
import { interruptible } from "../operations/streams.ts";
import { MAX_TIMER_MILLIS } from "../timers.ts";
import type { FederationArgs } from "./federation.ts";

export const NO_RATE_LIMIT =
  "A limit for each pod would double during a rollout. Limit rates at your ingress.";

export const requestTimeoutConfig = {
  traffic_shaping: section({
    router: section({
      timeout: duration("How long a query or mutation may take. Default: 30s."),
      global_rate_limit: refused(NO_RATE_LIMIT),
      concurrency_limit: refused(NO_RATE_LIMIT),
    }),
  }),
};

export function requestTimeoutMillis(config: ConfigOf<typeof requestTimeoutConfig>): number {
  return Math.min(toMillis(config.traffic_shaping?.router?.timeout ?? "30s"), MAX_TIMER_MILLIS);
}

/** One reason for all, since making an error takes longer than the rest of a cancellation. */
const NOT_NEEDED = new Error("Nobody waits for this answer any more.");

/** Cancels an operation's requests to subgraphs when it takes too long, or its client hangs up. */
export const cancellation = defineFeature({
  config: requestTimeoutConfig,
  setUp(router, config) {
    const millis = requestTimeoutMillis(config);
    const timedOut = () => ({
      errors: [requestError(504, "GATEWAY_TIMEOUT", `The request took longer than ${millis} ms.`)],
    });

    async function run(execute: (args: FederationArgs) => unknown, args: ExecutionArgs) {
      const { req, res } = args.contextValue as RouterContext;
      // An operation that runs after its client has been answered, as for a mirror, has no client to lose.
      const connection = res ? (res.writableEnded ? undefined : res) : req?.socket;
      const controller = new AbortController();
      const { promise, resolve, reject } = Promise.withResolvers<Outcome>();
      const end = () => {
        // Without errors, so that the release is not blamed for a client that has left.
        resolve({ data: null });
        connection?.off("close", end);
        controller.abort(NOT_NEEDED);
      };
      setMaxListeners(0, controller.signal);
      if (connection?.closed) end();
      else connection?.on("close", end);
      const timer = setTimeout(() => resolve(timedOut()), millis);
      Promise.try(execute, { ...args, signal: controller.signal }).then(resolve as never, reject);

      let outcome: Outcome | undefined;
      try {
        outcome = await promise;
        return isAsyncIterable<Part>(outcome) ? interruptible(outcome, end) : outcome;
      } finally {
        clearTimeout(timer);
        if (!isAsyncIterable(outcome)) end();
      }
    }
    router.use({
      onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn((args) => run(executeFn, args)),
    });
  },
});
