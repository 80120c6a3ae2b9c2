import { isIP } from "node:net";
import { type ConnectionOptions, checkServerIdentity, createSecureContext } from "node:tls";
import { Cluster, Redis } from "ioredis";
import { messageOf, StartupError } from "../startup-error.ts";
import type { RedisConfig } from "./config.ts";
import { type Address, parseUrls } from "./urls.ts";

export type Client = Redis | Cluster;

/** Setting up a connection takes several round trips, at a time when the router is busy starting. */
export const MIN_CONNECT_MILLIS = 5000;

/** A client that reconnects for ever, and fails commands at once while it has no connection. */
export function createClient(config: RedisConfig, place: string): Client {
  const deployment = parseUrls(config.urls, place);
  if (config.tls && !deployment.tls)
    throw new StartupError(`${place}.tls needs URLs that begin with rediss.`);
  const tls = deployment.tls ? tlsOptions(config, place) : undefined;
  const named = (address: Address) => ({
    ...address,
    tls: tls && { ...tls, ...serverName(address.host, deployment.nodes[0].host) },
  });
  const retry = (attempt: number) => Math.min(attempt * 100, 2000);
  const failFast = { lazyConnect: true, enableOfflineQueue: false };
  const node = {
    username: config.username ?? deployment.username,
    password: config.password ?? deployment.password,
    connectTimeout: MIN_CONNECT_MILLIS,
    // Drops a connection that has gone silent, so that commands fail at once until it is back.
    socketTimeout: MIN_CONNECT_MILLIS,
    maxRetriesPerRequest: 0,
  };
  if (deployment.kind === "cluster") {
    return new Cluster(deployment.nodes.map(named), {
      natMap: (key) => named(addressOf(key)),
      ...failFast,
      redisOptions: node,
      clusterRetryStrategy: retry,
      slotsRefreshTimeout: MIN_CONNECT_MILLIS,
      // Certificates name hosts, so leave names unresolved.
      dnsLookup: (host, done) => done(null, host),
    });
  }
  const common = { ...node, ...failFast, db: deployment.database, retryStrategy: retry };
  if (deployment.kind === "single") return new Redis({ ...common, ...named(deployment.nodes[0]) });
  return new Redis({
    ...common,
    tls,
    // The primary's address goes to tls.connect with all that is added to it.
    natMap: (key) => {
      const address = addressOf(key);
      return { ...address, ...(tls && serverName(address.host, address.host)) };
    },
    sentinels: deployment.nodes,
    name: deployment.sentinel.name,
    sentinelUsername: deployment.sentinel.username,
    sentinelPassword: deployment.sentinel.password,
    sentinelRetryStrategy: retry,
    sentinelCommandTimeout: MIN_CONNECT_MILLIS,
    sentinelTLS: tls,
    enableTLSForSentinelMode: deployment.tls,
    failoverDetector: true,
    reconnectOnError: ({ message }) => message.startsWith("READONLY"),
  });
}

function addressOf(key: string): Address {
  const colon = key.lastIndexOf(":");
  return { host: key.slice(0, colon), port: Number(key.slice(colon + 1)) };
}

/**
 * Node sends no server name unless it is told to. A hosted cluster may announce its nodes by
 * address, and still have a certificate only for the name that clients are given.
 */
function serverName(host: string, given: string): ConnectionOptions {
  if (!isIP(host)) return { servername: host };
  if (isIP(given)) return {};
  return {
    servername: given,
    checkServerIdentity: (_, certificate) =>
      checkServerIdentity(host, certificate) && checkServerIdentity(given, certificate),
  };
}

function tlsOptions({ tls }: RedisConfig, place: string) {
  const options = {
    ca: tls?.certificate_authorities,
    cert: tls?.client_authentication?.certificate_chain,
    key: tls?.client_authentication?.key,
  };
  try {
    if (options.ca?.includes("-----BEGIN") === false)
      throw new Error("certificate_authorities holds no certificate");
    createSecureContext(options);
  } catch (error) {
    throw new StartupError(
      `${place}.tls must hold PEM text, as \${file.PATH} gives: ${messageOf(error)}`,
    );
  }
  return options;
}
