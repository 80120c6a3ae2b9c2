import { type Static, type TProperties, type TSchema, Type } from "@sinclair/typebox";
import {
  exactly,
  headerName,
  oneOf,
  perSubgraph,
  refused,
  replaced,
  section,
} from "../config/types.ts";

const optional = Type.Optional;
const value = () => Type.String({ pattern: "^[\\t -~]*$", examples: ["printable ASCII"] });
const named = { named: headerName() };
const matching = { matching: Type.String({ description: "A regular expression." }) };

function propagate<Extra extends TProperties>(extra: Extra) {
  return Type.Union([
    exactly({ ...named, rename: optional(headerName()), default: optional(value()), ...extra }),
    exactly({ ...matching, ...extra }),
  ]);
}

function rule<Propagate extends TSchema, Insert extends TSchema>(kinds: {
  propagate: Propagate;
  insert: Insert;
}) {
  const remove = Type.Union([exactly(named), exactly(matching)]);
  const options = { additionalProperties: false, minProperties: 1, maxProperties: 1 };
  return Type.Partial(Type.Object({ ...kinds, remove }, options));
}

const target = {
  name: headerName(),
  from_context: optional(refused("Only custom code could fill a context. Use value or path.")),
};
const bodyPath = Type.String({
  pattern: "^\\$?(\\.[A-Za-z0-9_-]+|\\[[0-9]+\\])+$",
  examples: [".operationName", ".extensions.tags[0].name"],
});

const requestRule = rule({
  propagate: propagate({}),
  insert: Type.Union([
    exactly({ ...target, value: value() }),
    exactly({ ...target, path: bodyPath, default: optional(value()) }),
  ]),
});

const responseRule = rule({
  propagate: propagate({ merge: optional(oneOf("append", "first", "last")) }),
  insert: exactly({ ...target, value: value() }),
});

const rules = section({
  request: Type.Union([Type.Array(requestRule), section({ operations: Type.Array(requestRule) })]),
  response: Type.Array(responseRule),
});

export const headersConfig = section(
  {
    ...perSubgraph(rules),
    connector: replaced("Write the rules under headers.subgraphs: a connector is a subgraph here."),
  },
  "Which headers pass between clients and subgraphs. By default, none.",
);

export type Rule = Static<typeof requestRule> | Static<typeof responseRule>;
export type Rules = Static<typeof rules>;
