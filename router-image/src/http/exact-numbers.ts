import type { GraphQLParams } from "graphql-yoga";
import { defineFeature } from "../feature.ts";
import { requestError } from "../operations/errors.ts";
import { parseJson } from "../operations/json.ts";

const JSON_BODY = /^application\/(graphql\+)?json\b/;
const FORM_BODY = /^application\/x-www-form-urlencoded\b/;

/** Reads requests in place of Yoga's parsers, which round the numbers in variables. */
export const exactNumbers = defineFeature({
  setUp(router) {
    router.use({
      onRequestParse({ request: { method, headers }, requestParser, setRequestParser }) {
        const type = headers.get("content-type") ?? "";
        if (!requestParser) return;
        if (method === "GET") setRequestParser(({ url }) => fromForm(new URL(url).search));
        else if (JSON_BODY.test(type)) setRequestParser((request) => request.text().then(fromJson));
        else if (FORM_BODY.test(type)) setRequestParser((request) => request.text().then(fromForm));
      },
    });
  },
});

function fromJson(text: string): GraphQLParams {
  const params = read("The body", text);
  if (typeof params === "object" && params !== null) return params;
  throw requestError(400, "BAD_REQUEST", "The body must be a JSON object.");
}

function fromForm(text: string): GraphQLParams {
  const form = new URLSearchParams(text);
  const plain = (name: string) => form.get(name) || undefined;
  const json = (name: string) =>
    read(`The parameter "${name}"`, plain(name) ?? "null") ?? undefined;
  return {
    query: plain("query"),
    operationName: plain("operationName"),
    variables: json("variables") as GraphQLParams["variables"],
    extensions: json("extensions") as GraphQLParams["extensions"],
  };
}

function read(what: string, text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    throw requestError(
      400,
      "BAD_REQUEST",
      `${what} is not valid JSON: ${(error as Error).message}`,
    );
  }
}
