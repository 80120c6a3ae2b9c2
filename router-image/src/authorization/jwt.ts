import { decodeProtectedHeader, errors, type JWTPayload } from "jose";
import type { Logger } from "../log.ts";
import { requestError } from "../operations/errors.ts";
import type { Network } from "../outbound/network.ts";
import { cookieIn } from "../server/cookies.ts";
import type { JwtConfig } from "./config.ts";
import { KeySet } from "./key-set.ts";

/** Who a valid token speaks for. */
export interface Viewer {
  scopes: ReadonlySet<string>;
  expiresAtMillis: number | undefined;
}

const invalid = (problem: string) =>
  requestError(401, "AUTH_ERROR", `The token was refused: ${problem}.`, {
    "www-authenticate": 'Bearer error="invalid_token"',
  });

export class Authenticator {
  readonly keySets: KeySet[];
  readonly #config: JwtConfig;

  constructor(config: JwtConfig, log: Logger, network: Network) {
    this.#config = config;
    this.keySets = config.jwks.map((jwks) => new KeySet(jwks, log, network));
  }

  /** Undefined for a request without a token. Throws for a bad one, unless `on_error` says to go on. */
  async viewerOf(headers: Headers): Promise<Viewer | undefined> {
    try {
      const token = this.#tokenIn(headers);
      if (token === undefined) return undefined;
      const { scope, exp } = await this.#verify(token);
      const scopes = [scope]
        .flat()
        .flatMap((each) => (typeof each === "string" ? each.split(" ") : []));
      return {
        scopes: new Set(scopes),
        expiresAtMillis: exp === undefined ? undefined : exp * 1000,
      };
    } catch (error) {
      if (this.#config.on_error === "Continue") return undefined;
      throw error;
    }
  }

  #tokenIn(headers: Headers): string | undefined {
    const { header_name, header_value_prefix, sources = [], ignore_other_prefixes } = this.#config;
    for (const source of [
      { type: "header", name: header_name, value_prefix: header_value_prefix } as const,
      ...sources,
    ]) {
      if (source.type === "cookie") {
        const token = cookieIn(headers.get("cookie"), source.name);
        if (token) return token;
        continue;
      }
      const { name = "Authorization", value_prefix: prefix = "Bearer" } = source;
      const value = headers.get(name)?.trim();
      if (!value) continue;
      if (prefix === "") return value;
      if (value.toLowerCase().startsWith(`${prefix.toLowerCase()} `))
        return value.slice(prefix.length).trim();
      if (!ignore_other_prefixes)
        throw requestError(
          400,
          "AUTH_ERROR",
          `The ${name} header must be "${prefix}", a space and a token.`,
        );
    }
    return undefined;
  }

  async #verify(token: string): Promise<JWTPayload> {
    const header = await Promise.try(() => decodeProtectedHeader(token)).catch(() => {
      throw invalid("it is not a JWT");
    });
    const verifiers = () => this.keySets.flatMap((keySet) => keySet.verifiers(header));
    if (verifiers().length === 0) await Promise.all(this.keySets.map((keySet) => keySet.refresh()));

    let problem = "no known key signed it";
    for (const verify of verifiers()) {
      try {
        return await verify(token);
      } catch (error) {
        if (error instanceof errors.JWTExpired) problem = "it has expired";
        if (error instanceof errors.JWTClaimValidationFailed)
          problem = `its "${error.claim}" claim is missing or not accepted`;
      }
    }
    if (this.keySets.every((keySet) => keySet.isLoaded)) throw invalid(problem);
    // Not 401, on which clients sign their user out.
    throw requestError(
      503,
      "AUTH_ERROR",
      "The token cannot be checked yet, because the signing keys could not be read.",
    );
  }
}
