import { isAsyncIterable } from "graphql-yoga";
import { Gauge } from "prom-client";
import type { Router } from "../feature.ts";
import { requestError } from "../operations/errors.ts";
import type { Outcome, Part } from "../operations/incremental.ts";
import { type Interruptible, interruptible } from "../operations/streams.ts";
import { reloadEvent } from "../server/reload.ts";

/** Counts and limits open subscriptions, and ends them when the router drains. */
export function superviseSubscriptions(router: Router, limit = Number.POSITIVE_INFINITY): void {
  const open = new Set<Interruptible<Part>>();
  let opening = 0;
  let draining = false;

  async function supervise(subscribe: () => Outcome | Promise<Outcome>): Promise<Outcome> {
    if (open.size + opening >= limit) {
      return {
        errors: [
          requestError(
            200,
            "SUBSCRIPTION_MAX_LIMIT",
            `This router already has its limit of ${limit} open subscriptions.`,
          ),
        ],
      };
    }
    opening++;
    const outcome = await Promise.try(subscribe).finally(() => opening--);
    if (!isAsyncIterable<Part>(outcome)) return outcome;
    const events: Interruptible<Part> = interruptible(outcome, () => open.delete(events));
    open.add(events);
    if (draining) events.interrupt(reloadEvent());
    return events;
  }

  router.use({
    onSubscribe: ({ subscribeFn, setSubscribeFn }) =>
      setSubscribeFn((args) => supervise(() => subscribeFn(args))),
  });
  router.onDrain(() => {
    draining = true;
    for (const events of open) events.interrupt(reloadEvent());
  });
  new Gauge({
    name: "tandem_router_open_subscriptions",
    help: "Subscriptions that clients have open.",
    registers: [router.metrics],
    collect() {
      this.set(open.size);
    },
  });
}
