import { readFile } from "node:fs/promises";
import {
  importJWK,
  type JWK,
  type JWTPayload,
  jwtVerify,
  type ProtectedHeaderParameters,
} from "jose";
import { toMillis } from "../config/types.ts";
import type { Logger } from "../log.ts";
import { isJsonObject } from "../operations/json.ts";
import type { Network } from "../outbound/network.ts";
import { decodeText } from "../release/files.ts";
import { remember } from "../remember.ts";
import { messageOf } from "../startup-error.ts";
import { MAX_TIMER_MILLIS } from "../timers.ts";
import { ALGORITHMS, type JwksConfig } from "./config.ts";

const FETCH_TIMEOUT_MILLIS = 10_000;
const MAX_REDIRECTS = 10;
const RETRY_MILLIS = 2000;
const REFRESH_COOLDOWN_MILLIS = 15_000;
const CLOCK_TOLERANCE_SECONDS = 60;

interface Key {
  jwk: JWK;
  byAlgorithm: Map<string, ReturnType<typeof importJWK>>;
}

/** One JWKS, kept fresh. If it cannot be read, the last keys stay in use. */
export class KeySet {
  readonly #config: JwksConfig;
  readonly #log: Logger;
  readonly #network: Network;
  #keys: Key[] | undefined;
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;
  #refresh: { at: number; done: Promise<void> } | undefined;

  constructor(config: JwksConfig, log: Logger, network: Network) {
    this.#network = network;
    this.#config = config;
    this.#log = log;
  }

  get isLoaded(): boolean {
    return this.#keys !== undefined;
  }

  /** Resolves after the first attempt, whether or not it worked. */
  async poll(): Promise<void> {
    await this.#load();
    const interval = Math.max(100, toMillis(this.#config.poll_interval ?? "60s"));
    const wait = Math.min(interval, this.isLoaded ? MAX_TIMER_MILLIS : RETRY_MILLIS);
    if (!this.#stopped) this.#timer = setTimeout(() => this.poll(), wait).unref();
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  /** For a token with an unknown key, which may have just been rotated in. */
  refresh(): Promise<void> {
    if (!this.#refresh || Date.now() - this.#refresh.at > REFRESH_COOLDOWN_MILLIS) {
      this.#refresh = { at: Date.now(), done: this.#load() };
    }
    return this.#refresh.done;
  }

  /** A check of a token against each key that may have signed it. */
  verifiers({
    alg = "",
    kid,
  }: ProtectedHeaderParameters): ((token: string) => Promise<JWTPayload>)[] {
    const {
      algorithms = ALGORITHMS,
      issuer,
      issuers = [],
      audiences,
      allow_missing_exp,
    } = this.#config;
    if (!(algorithms as readonly string[]).includes(alg)) return [];
    const accepted = issuer === undefined ? issuers : [issuer, ...issuers];
    const options = {
      algorithms: [alg],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
      requiredClaims: allow_missing_exp ? [] : ["exp"],
      ...(accepted.length > 0 && { issuer: accepted }),
      ...(audiences && { audience: audiences }),
    };
    return (this.#keys ?? [])
      .filter(({ jwk }) => fits(jwk, alg, kid))
      .map(({ jwk, byAlgorithm }) => async (token) => {
        const key = remember(byAlgorithm, alg, () => importJWK(jwk, alg));
        return (await jwtVerify(token, await key, options)).payload;
      });
  }

  async #load(): Promise<void> {
    try {
      const keys = parseKeys(await this.#read());
      this.#keys = keys.map((jwk) => ({ jwk, byAlgorithm: new Map() }));
    } catch (error) {
      const url = URL.parse(this.#config.url);
      this.#log.error(
        { jwks: url && url.host + url.pathname, problem: messageOf(error) },
        "A JWKS could not be read",
      );
    }
  }

  async #read(): Promise<string> {
    const url = new URL(this.#config.url);
    if (url.protocol === "file:") return decodeText(await readFile(url));
    const headers = Object.fromEntries(
      this.#config.headers?.map(({ name, value }) => [name, value]) ?? [],
    );
    return this.#download(url, headers, MAX_REDIRECTS);
  }

  /** The headers can hold credentials, so they do not follow a redirect to another origin. */
  async #download(url: URL, headers: Record<string, string>, redirects: number): Promise<string> {
    const answer = await this.#network.call({
      url,
      method: "GET",
      headers,
      repeatable: true,
      timeoutMillis: FETCH_TIMEOUT_MILLIS,
    });
    const { location } = answer.headers;
    if (answer.status >= 300 && answer.status < 400 && location && redirects > 0) {
      const next = new URL(location, url);
      return this.#download(next, next.origin === url.origin ? headers : {}, redirects - 1);
    }
    if (answer.status >= 300) throw new Error(`status ${answer.status}`);
    return decodeText(answer.body);
  }
}

/** The parser's own message is left out, as it would quote key material. */
function parseKeys(text: string): JWK[] {
  try {
    return JSON.parse(text).keys.filter(isJsonObject);
  } catch {
    throw new Error('it is not a JSON object with a list of "keys"');
  }
}

function fits(jwk: JWK, algorithm: string, kid: string | undefined): boolean {
  const keyType = { HS: "oct", RS: "RSA", PS: "RSA", ES: "EC", Ed: "OKP" }[algorithm.slice(0, 2)];
  return (
    jwk.kty === keyType &&
    (jwk.alg ?? algorithm) === algorithm &&
    (jwk.use ?? "sig") === "sig" &&
    (kid === undefined || (jwk.kid ?? kid) === kid)
  );
}
