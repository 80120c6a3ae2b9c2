import { GraphQLError } from "graphql";
import { duration, refused, section, toMillis } from "../config/types.ts";
import { type ConfigOf, defineFeature } from "../feature.ts";
import { MAX_TIMER_MILLIS } from "../timers.ts";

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

/** Answers 504 when executing an operation takes too long. */
export const requestTimeout = defineFeature({
  config: requestTimeoutConfig,
  setUp(router, config) {
    const millis = requestTimeoutMillis(config);
    const timedOut = () => ({
      errors: [
        new GraphQLError(`The request took longer than ${millis} ms.`, {
          extensions: { code: "GATEWAY_TIMEOUT", http: { status: 504 } },
        }),
      ],
    });
    router.use({
      onExecute({ executeFn, setExecuteFn }) {
        setExecuteFn(
          (args) =>
            new Promise((resolve, reject) => {
              const timer = setTimeout(() => resolve(timedOut()), millis);
              Promise.try(executeFn, args)
                .then(resolve, reject)
                .then(() => clearTimeout(timer));
            }),
        );
      },
    });
  },
});
