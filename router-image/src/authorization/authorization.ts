import { GraphQLError } from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import { defineFeature, type Router } from "../feature.ts";
import { requestError } from "../operations/errors.ts";
import type { Outcome, Part } from "../operations/incremental.ts";
import { interruptible } from "../operations/streams.ts";
import { supergraphSchemaOf } from "../release/release.ts";
import { StartupError } from "../startup-error.ts";
import { MAX_TIMER_MILLIS } from "../timers.ts";
import * as keys from "./config.ts";
import { type Execute, enforcer } from "./enforce.ts";
import type { Viewer } from "./jwt.ts";
import { Requirements, usesAuthorization } from "./requirements.ts";

/** By request: a WebSocket has one for each operation. */
type Viewers = WeakMap<Request, Viewer>;

/** JWT authentication, `@authenticated` and `@requiresScopes`. */
export const authorization = defineFeature({
  config: { authentication: keys.authentication, authorization: keys.authorization },
  async setUp(router, config) {
    const jwt = config.authentication?.router?.jwt;
    const { require_authentication: required = false, directives = {} } =
      config.authorization ?? {};
    if (required && !jwt) {
      throw new StartupError(
        "authorization.require_authentication: no request could pass without authentication.router.jwt.",
      );
    }
    const viewers: Viewers = new WeakMap();
    if (jwt) await authenticate(router, jwt, required, viewers);
    if ((directives.enabled ?? true) && usesAuthorization(router.release.supergraph))
      enforceDirectives(router, directives, viewers);
  },
});

async function authenticate(
  router: Router,
  config: keys.JwtConfig,
  required: boolean,
  viewers: Viewers,
): Promise<void> {
  const { Authenticator } = await import("./jwt.ts");
  const authenticator = new Authenticator(config, router.log, router.network);
  const loaded = Promise.all(authenticator.keySets.map((keySet) => keySet.poll()));
  router.beforeReady(() => loaded);
  router.onShutdown(() => authenticator.keySets.map((keySet) => keySet.stop()));
  router.use({
    async onParams({ request }) {
      const viewer = await authenticator.viewerOf(request.headers);
      if (viewer) viewers.set(request, viewer);
      else if (required)
        throw requestError(401, "UNAUTHENTICATED", "This graph needs a valid token.", {
          "www-authenticate": "Bearer",
        });
    },
    onSubscribe({ args, subscribeFn, setSubscribeFn }) {
      const expiry = viewers.get(args.contextValue.request)?.expiresAtMillis;
      if (expiry !== undefined)
        setSubscribeFn(async (args) => endingAt(expiry, await subscribeFn(args)));
    },
  });
}

function endingAt(expiryMillis: number, outcome: Outcome): Outcome {
  if (!isAsyncIterable<Part>(outcome)) return outcome;
  const expired = new GraphQLError("The token has expired. Subscribe again with a new one.", {
    extensions: { code: "SUBSCRIPTION_JWT_EXPIRED" },
  });
  const timer = setTimeout(
    () => events.interrupt({ errors: [expired] }),
    Math.max(0, Math.min(expiryMillis - Date.now(), MAX_TIMER_MILLIS)),
  );
  const events = interruptible(outcome, () => clearTimeout(timer));
  return events;
}

function enforceDirectives(router: Router, config: keys.DirectivesConfig, viewers: Viewers): void {
  const enforce = enforcer(
    new Requirements(supergraphSchemaOf(router.release)),
    config,
    router.log,
  );
  const guard =
    (request: Request, execute: Execute): Execute =>
    (args) =>
      enforce(args, viewers.get(request)?.scopes, execute);
  router.use({
    onExecute: ({ args, executeFn, setExecuteFn }) =>
      setExecuteFn(guard(args.contextValue.request, executeFn)),
    onSubscribe: ({ args, subscribeFn, setSubscribeFn }) =>
      setSubscribeFn(guard(args.contextValue.request, subscribeFn)),
  });
}
