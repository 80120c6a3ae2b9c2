import { hash } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { cookieIn } from "../../server/cookies.ts";
import type { Route } from "./traffic-file.ts";

/** Whether the request falls in the share that `route.weight` gives to the canary. */
export function isCanaryShare(route: Route, headers: IncomingHttpHeaders): boolean {
  const identity = stickyValue(route, headers);
  // A user keeps one place in [0, 1) for a whole rollout, so a rising weight never moves one back.
  const place = identity
    ? hash("sha256", `${route.to.release}\n${identity}`, "buffer").readUInt32BE() / 2 ** 32
    : Math.random();
  return place * 100 < (route.weight ?? 0);
}

export function isMirrorShare(route: Route): boolean {
  return Math.random() * 100 < (route.mirror ?? 0);
}

export function hasOptedIn({ optIn }: Route, headers: IncomingHttpHeaders): boolean {
  return optIn !== undefined && headers[optIn.header.toLowerCase()] === optIn.value;
}

function stickyValue({ sticky }: Route, headers: IncomingHttpHeaders): string | undefined {
  if (sticky?.header) return headers[sticky.header.toLowerCase()]?.toString();
  return sticky?.cookie ? cookieIn(headers.cookie, sticky.cookie) : undefined;
}
