import { type Static, Type } from "@sinclair/typebox";
import {
  duration,
  exactly,
  headerName,
  oneOf,
  refused,
  replaced,
  section,
} from "../config/types.ts";

export const ALGORITHMS = [
  "HS256",
  "HS384",
  "HS512",
  "RS256",
  "RS384",
  "RS512",
  "PS256",
  "PS384",
  "PS512",
  "ES256",
  "ES384",
  "EdDSA",
] as const;

const optional = Type.Optional;
const names = () => Type.Array(Type.String(), { minItems: 1 });

const jwks = exactly({
  url: Type.String({
    pattern: "^(https?|file)://",
    examples: ["https://login.example.com/jwks.json"],
  }),
  issuer: optional(Type.String()),
  issuers: optional(names()),
  audiences: optional(names()),
  algorithms: optional(Type.Array(oneOf(...ALGORITHMS), { minItems: 1 })),
  allow_missing_exp: optional(Type.Boolean()),
  poll_interval: optional(duration()),
  headers: optional(Type.Array(exactly({ name: headerName(), value: Type.String() }))),
});

const jwt = exactly(
  {
    jwks: Type.Array(jwks, { minItems: 1 }),
    header_name: optional(headerName()),
    header_value_prefix: optional(Type.String()),
    ignore_other_prefixes: optional(Type.Boolean()),
    on_error: optional(oneOf("Error", "Continue")),
    sources: optional(
      Type.Array(
        Type.Union([
          exactly({
            type: Type.Literal("header"),
            name: optional(headerName()),
            value_prefix: optional(Type.String()),
          }),
          exactly({ type: Type.Literal("cookie"), name: Type.String() }),
        ]),
      ),
    ),
  },
  "Verifies JSON Web Tokens.",
);

export const authentication = section({
  router: section({ jwt }),
  subgraph: refused(
    "The router does not sign requests with AWS SigV4. Put a signing proxy in front of the subgraph.",
  ),
  connector: replaced(
    "Connectors run outside the router. Set their credentials in the connector's own headers.",
  ),
});

export const authorization = section({
  require_authentication: Type.Boolean({
    description: "Refuses every request without a valid token.",
  }),
  directives: section(
    {
      enabled: Type.Boolean(),
      dry_run: Type.Boolean(),
      reject_unauthorized: Type.Boolean(),
      errors: section({ log: Type.Boolean(), response: oneOf("errors", "extensions", "disabled") }),
    },
    "How @authenticated and @requiresScopes are enforced.",
  ),
});

export type JwksConfig = Static<typeof jwks>;
export type JwtConfig = Static<typeof jwt>;
export type DirectivesConfig = NonNullable<Static<typeof authorization>["directives"]>;
