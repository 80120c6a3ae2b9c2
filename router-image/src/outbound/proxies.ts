import { lookup } from "node:dns/promises";
import { BlockList, isIP } from "node:net";
import type { Variables } from "../environment.ts";
import { StartupError } from "../startup-error.ts";

const LOOPBACK = ["localhost", "127.0.0.0/8", "::1"];
const PRIVATE = ["10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "100.64.0.0/10", "fc00::/7"];
const CLUSTER_NAME = /^[^.]+$|\.svc$|\.cluster\.local$/;

/**
 * Which proxy a URL takes, by HTTPS_PROXY, HTTP_PROXY and NO_PROXY as kubectl reads them. In a pod,
 * the cluster's own Services and addresses take none, whether or not NO_PROXY lists them.
 */
export class Proxies {
  readonly #plain: string | undefined;
  readonly #secure: string | undefined;
  readonly #exceptions: string[];
  readonly #inPod: boolean;
  readonly #exists: (host: string) => Promise<boolean>;

  constructor(variables: Variables, exists = resolves) {
    const read = (name: string) =>
      variables[name]?.trim() || variables[name.toLowerCase()]?.trim() || "";
    this.#plain = proxyUrl("HTTP_PROXY", read("HTTP_PROXY"));
    this.#secure = proxyUrl("HTTPS_PROXY", read("HTTPS_PROXY"));
    this.#exceptions = [
      ...LOOPBACK,
      ...read("NO_PROXY")
        .toLowerCase()
        .split(/[,\s]+/),
    ];
    this.#inPod = variables.KUBERNETES_SERVICE_HOST !== undefined;
    this.#exists = exists;
  }

  get any(): boolean {
    return Boolean(this.#plain || this.#secure);
  }

  async choose(url: URL): Promise<string | undefined> {
    const secure = isSecure(url.protocol);
    const proxy = secure ? this.#secure : this.#plain;
    if (!proxy) return undefined;
    const host = bare(url.hostname);
    const port = url.port || (secure ? "443" : "80");
    if (this.#exceptions.some((entry) => matches(entry, host, port))) return undefined;
    return this.#inPod && (await this.#isInCluster(host)) ? undefined : proxy;
  }

  async #isInCluster(host: string): Promise<boolean> {
    if (isIP(host)) return PRIVATE.some((range) => inRange(range, host));
    // SERVICE.NAMESPACE looks like any domain, and the cluster's own domain can be anything. Only
    // the cluster's DNS knows the same name with "svc" at its end.
    return CLUSTER_NAME.test(host) || this.#exists(`${host.replace(/\.svc\..*/, "")}.svc`);
  }
}

export function isSecure(protocol: string): boolean {
  return protocol === "https:" || protocol === "wss:";
}

function resolves(host: string): Promise<boolean> {
  return lookup(host).then(
    () => true,
    () => false,
  );
}

/** The error does not quote the text, which can hold a password. */
function proxyUrl(name: string, text: string): string | undefined {
  if (!text) return undefined;
  const url = URL.parse(text.includes("://") ? text : `http://${text}`);
  if (url && /^https?:$/.test(url.protocol) && !/%(?![0-9a-f]{2})/i.test(url.href)) return url.href;
  throw new StartupError(`${name} must be an http or https URL, such as http://proxy.example:3128`);
}

function matches(entry: string, host: string, port: string): boolean {
  const [, name, entryPort] = /^(\[.*]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (name !== undefined) return entryPort === port && matches(name, host, port);
  if (entry === "*") return true;
  if (isIP(host)) return inRange(bare(entry), host);
  const domain = bare(entry).replace(/^\*\./, ".");
  return domain.startsWith(".") ? host.endsWith(domain) : `.${host}`.endsWith(`.${domain}`);
}

function inRange(range: string, address: string): boolean {
  const [network = "", prefix] = range.split("/");
  if (isIP(network) !== isIP(address)) return false;
  const [family, bits] = isIP(address) === 4 ? (["ipv4", 32] as const) : (["ipv6", 128] as const);
  if (prefix !== undefined && !(/^\d+$/.test(prefix) && Number(prefix) <= bits)) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(prefix ?? bits), family);
  return list.check(address, family);
}

function bare(host: string): string {
  return host.replace(/^\[|[\].]$/g, "");
}
