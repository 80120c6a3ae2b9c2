// The two metrics on which Tandem judges a canary that has no front.
import type { ApolloServerPlugin } from "@apollo/server";
import type { RequestHandler } from "express";
import { Counter, exponentialBuckets, Histogram, register } from "prom-client";

const duration = new Histogram({
  name: "http_server_request_duration_seconds",
  help: "How long GraphQL requests took.",
  labelNames: ["http_response_status_code"],
  // Latency is judged only as finely as these allow: here from 1 ms to 25 s, in steps of 50%.
  buckets: exponentialBuckets(0.001, 1.5, 26),
});

const failures = new Counter({
  name: "graphql_failed_responses_total",
  help: "Responses that held a GraphQL error, whatever their HTTP status.",
});

export const timeRequests: RequestHandler = (_, response, next) => {
  const stop = duration.startTimer();
  response.on("finish", () => stop({ http_response_status_code: response.statusCode }));
  next();
};

export const countFailures: ApolloServerPlugin = {
  requestDidStart: async () => ({
    async willSendResponse({ response: { body } }) {
      if (body.kind === "single" && body.singleResult.errors) failures.inc();
    },
  }),
};

export const serveMetrics: RequestHandler = async (_, response) => {
  response.type(register.contentType).send(await register.metrics());
};
