import { type TProperties, type TSchema, Type } from "@sinclair/typebox";

/** An object whose keys are all optional and which refuses any other key. */
export function section<Keys extends TProperties>(keys: Keys, description?: string) {
  return Type.Partial(exactly(keys, description));
}

/** An object whose keys are required unless marked `Type.Optional`, and which refuses any other. */
export function exactly<Keys extends TProperties>(keys: Keys, description?: string) {
  return Type.Object(keys, { additionalProperties: false, ...(description && { description }) });
}

const OTHER_ENGINE = "To keep it, set `engine: ApolloRouter` in spec.router.";

/** A key whose loss would change behaviour. The reason is shown to the user. */
export function refused(reason: string) {
  return replaced(`${reason} ${OTHER_ENGINE}`);
}

/** A key that is refused because the same thing is set in another place, which the advice names. */
export function replaced(advice: string) {
  return Type.Never({ description: advice });
}

export function oneOf<const Value extends string>(...values: Value[]) {
  return Type.Union(values.map((value) => Type.Literal(value)));
}

/** The usual pair: `all`, and overrides by subgraph name under `subgraphs`. */
export function perSubgraph<Settings extends TSchema>(settings: Settings) {
  return { all: settings, subgraphs: Type.Record(Type.String(), settings) };
}

const MILLIS_PER_UNIT: Readonly<Record<string, number>> = {
  "ns|nsec": 1e-6,
  "us|usec": 1e-3,
  "ms|msec|millis": 1,
  "s|secs?|seconds?": 1000,
  "m|mins?|minutes?": 60_000,
  "h|hrs?|hours?": 3_600_000,
  "d|days?": 86_400_000,
};

/** A length of time such as `500ms` or `1m 30s`; read it with `toMillis`. */
export function duration(description?: string) {
  return Type.String({
    pattern: `^([0-9]+(\\.[0-9]+)? ?(${Object.keys(MILLIS_PER_UNIT).join("|")}) ?)+$`,
    examples: ["500ms", "30s"],
    ...(description && { description }),
  });
}

export function toMillis(text: string): number {
  let millis = 0;
  for (const [, amount, unit = ""] of text.matchAll(/([\d.]+) ?([a-z]+)/g)) {
    for (const [names, factor] of Object.entries(MILLIS_PER_UNIT)) {
      if (new RegExp(`^(${names})$`).test(unit)) millis += Number(amount) * factor;
    }
  }
  return millis;
}

/** A key of which one value is supported. The reason is shown to whoever writes another. */
export function only<const Value extends string | boolean>(value: Value, reason: string) {
  return Type.Literal(value, { description: `${reason} ${OTHER_ENGINE}` });
}

export function headerName() {
  return Type.String({ pattern: "^[A-Za-z0-9!#$%&'*+.^_`|~-]+$", examples: ["x-request-id"] });
}

const BYTES_PER_UNIT: Readonly<Record<string, number>> = {
  "": 1,
  k: 1e3,
  m: 1e6,
  g: 1e9,
  ki: 2 ** 10,
  mi: 2 ** 20,
  gi: 2 ** 30,
};
const SIZE = /^([0-9]+(?:\.[0-9]+)?) ?((?:[kKmMgG][iI]?)?)[bB]?$/;

export function byteSize(description?: string) {
  return Type.Union(
    [
      Type.String({ pattern: SIZE.source, examples: ["512kb", "20mb"] }),
      Type.Integer({ minimum: 0 }),
    ],
    description ? { description } : {},
  );
}

export function toBytes(size: string | number): number {
  const [, amount, unit = ""] = SIZE.exec(String(size)) ?? [];
  return Math.floor(Number(amount) * (BYTES_PER_UNIT[unit.toLowerCase()] ?? 1));
}
