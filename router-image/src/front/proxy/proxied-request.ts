import type { IncomingMessage } from "node:http";
import { pipeline } from "node:stream";
import { GraphQLError } from "graphql";
import { readUpTo } from "../../outbound/bodies.ts";
import { isEventStream } from "../../outbound/send.ts";
import type { HttpRequest } from "../../server/host.ts";
import { pathOf, searchOf, sendError } from "../../server/http.ts";
import { relayEvents } from "../../server/reload.ts";
import { MAX_COMPARED_BYTES, resultIn } from "../copies/copier.ts";
import { encodeReport, REPORT_HEADER } from "../evidence/report.ts";
import type { Dispatched } from "../traffic/dispatcher.ts";
import type { Exchange, ValidRequest } from "../traffic/exchange.ts";
import type { Repeatable } from "../traffic/peer.ts";
import type { Route } from "../traffic/traffic-file.ts";
import { errorsIn, type Reading, readAnswer, readWhole } from "./answer-reader.ts";
import type { Call } from "./classifier.ts";
import { copyHead, hasBody } from "./client-response.ts";
import type { Body } from "./engine.ts";
import type { EngineAnswer } from "./engine-answer.ts";
import type { Parts } from "./parts.ts";
import { RequestUsage } from "./request-usage.ts";
import { MAX_REQUEST_BYTES, parseRequest, withText } from "./requests.ts";
import { unread, watchUpload } from "./uploads.ts";

/** Past this, another release's answer goes to the client as it comes, and stable cannot take its place. */
const MAX_HELD_ANSWER_BYTES = 4_000_000;
/** A longer answer's errors are counted, but not read. */
const MAX_READ_BYTES = 64 * 1024;
const CLIENT_LEFT = new Error("The client has hung up.");

/** One HTTP request on its way from a client to an engine, and back. */
export class ProxiedRequest {
  readonly #parts: Parts;
  readonly #http: HttpRequest;
  readonly #exchange: Exchange;
  readonly #usage: RequestUsage;
  readonly #isApi: boolean;

  constructor(parts: Parts, http: HttpRequest) {
    this.#parts = parts;
    this.#http = http;
    this.#exchange = parts.front.begin(http);
    this.#usage = new RequestUsage(parts, http);
    this.#isApi = pathOf(http.req) === "/graphql";
  }

  async serve(): Promise<void> {
    const { req, res, fromPeer } = this.#http;
    const exchange = this.#exchange;
    if (/^multipart\//i.test(req.headers["content-type"] ?? ""))
      return this.#askEngine(
        watchUpload(req, (parsed) => this.#usage.read(parsed)),
        undefined,
      );

    const body = await readUpTo(req, this.#parts.held.for(res, MAX_REQUEST_BYTES));
    // How fast a client sends its request says nothing about a release.
    exchange.startedAt = performance.now();
    if (!body) {
      exchange.ledger.skip("largeRequests");
      return this.#askEngine(unread(req), undefined);
    }
    const call = await this.#usage.read(await parseRequest(req, body));
    // An engine refuses a mutation by GET, and that is no evidence on a canary.
    const isKnown = this.#isApi && (req.method === "POST" || call?.operation.type !== "mutation");
    const sent = body.length > 0 ? body : undefined;
    if (!call || !isKnown) return this.#askEngine(sent, undefined);

    const request = validRequest(req, sent, call);
    this.#parts.front.admit(exchange, request);
    const { route } = exchange.traffic;
    const answer = route && !fromPeer ? await this.#dispatch(route, request) : undefined;
    if (!answer) return this.#askEngine(sent, call);
    if (answer instanceof GraphQLError) {
      const { code, http } = answer.extensions as { code: string; http: { status: number } };
      sendError(res, http.status, code, answer.message);
    } else if (answer.body) {
      res.statusCode = answer.status;
      for (const [name, value = ""] of Object.entries(answer.headers)) res.setHeader(name, value);
      res.end(answer.body);
    }
  }

  #dispatch(route: Route, request: ValidRequest): Promise<Dispatched> {
    const { front, held } = this.#parts;
    const { res } = this.#http;
    const cancellation = new AbortController();
    const cancel = () => res.writableFinished || cancellation.abort(CLIENT_LEFT);
    if (res.closed) cancel();
    else res.on("close", cancel);
    return front.dispatcher.dispatch({
      exchange: this.#exchange,
      request,
      route,
      signal: cancellation.signal,
      overflow: {
        mayHold: held.for(res, MAX_HELD_ANSWER_BYTES),
        stream: (response) => {
          this.#exchange.ledger.skip("largeAnswers");
          copyHead(response, res);
          pipeline(response, res, () => {});
        },
      },
    });
  }

  /** `call` is the request's operation, if the front knows what the engine will run. */
  async #askEngine(body: Body, call: Call | undefined) {
    const { engine, endOnDrain } = this.#parts;
    const { res } = this.#http;
    let response: EngineAnswer;
    try {
      response = await engine.send(this.#http, body, this.#exchange.mayRepeat);
    } catch {
      if (res.closed) return;
      this.#conclude(502, call, undefined);
      return sendError(res, 502, "ENGINE_UNAVAILABLE", "The router did not answer.");
    }

    const isStream = isEventStream(response);
    if (isStream && call?.operation.type !== "query" && call?.operation.type !== "mutation") {
      this.#usage.streamed();
      copyHead(response, res);
      const events = response.stream();
      return endOnDrain(events, relayEvents(response.headers, events, res));
    }
    // A slow client holds a long answer up, which says nothing about a release either.
    if (!isStream && !call?.operation.deferDirectives.length)
      this.#exchange.answeredAt = performance.now();
    return this.#relay(response, call);
  }

  /** Passes the engine's answer on as it comes, and accounts for it at its end. */
  async #relay(response: EngineAnswer, call: Call | undefined): Promise<void> {
    const { req, res, fromPeer } = this.#http;
    const exchange = this.#exchange;
    const status = response.statusCode;
    if (!hasBody(req.method, response)) {
      const report = this.#conclude(status, call, undefined);
      copyHead(response, res, undefined, report ? [REPORT_HEADER, report] : []);
      return void res.end();
    }

    // The report follows the answer as a trailer, which rules out a length.
    copyHead(response, res, fromPeer ? "content-length" : undefined);
    const encoding = response.headers["content-encoding"];
    const whole = encoding ? undefined : response.whole;
    let reading: Reading | undefined;
    try {
      if (whole) reading = readWhole(whole);
      else {
        const stream = response.stream();
        stream.pipe(res, { end: false });
        reading = await readAnswer(
          stream,
          exchange.needsData ? MAX_COMPARED_BYTES : MAX_READ_BYTES,
          encoding,
        );
      }
    } catch {
      if (!res.destroyed) this.#conclude(502, call, undefined);
      return void res.destroy();
    }

    if (!reading) exchange.ledger.skip("unknownEncodings");
    else if (exchange.needsData && !reading.body) exchange.ledger.skip("largeAnswers");
    if (reading?.body && (exchange.needsData || reading.hasErrors)) {
      const result = resultIn(response.headers, reading.body);
      exchange.data = result?.data;
      exchange.errorList = errorsIn(result);
    }
    exchange.isMiss = this.#usage.answered(reading);
    const report = this.#conclude(status, call, reading);
    if (report) res.addTrailers({ [REPORT_HEADER]: report });
    res.end(whole);
  }

  /** Returns the report, if a peer has asked the API. */
  #conclude(
    status: number,
    call: Call | undefined,
    reading: Reading | undefined,
  ): string | undefined {
    const exchange = this.#exchange;
    if (!this.#isApi || (this.#http.req.method !== "POST" && !this.#usage.hasOperations))
      return undefined;
    exchange.errors = reading !== undefined && (reading.hasErrors || reading.results === 0);
    exchange.isInvalid = this.#usage.hasInvalid;
    exchange.hasRun = call !== undefined || reading?.results !== 0;
    // An answer that cannot be read must not vouch for a subgraph.
    if (reading || status >= 300)
      for (const { subgraphs } of this.#usage.calls)
        for (const each of subgraphs) exchange.subgraphs.add(each);
    const report = this.#parts.front.conclude(exchange, status);
    return exchange.fromPeer ? encodeReport(report) : undefined;
  }
}

function validRequest(req: IncomingMessage, body: Buffer | undefined, call: Call): ValidRequest {
  const { method = "GET", headers } = req;
  return {
    operation: call.operation,
    variables: call.variables,
    headers,
    repeatable() {
      const asSent: Repeatable = { method, search: searchOf(req), headers, body };
      return call.source === "apq" ? withText(asSent, call.params, call.text) : asSent;
    },
  };
}
