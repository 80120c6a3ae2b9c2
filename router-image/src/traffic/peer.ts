import type { IncomingHttpHeaders } from "node:http";
import type { GraphQLParams } from "graphql-yoga";
import {
  decodeReport,
  type Outcome,
  outcomeOf,
  REPORT_HEADER,
  type Report,
} from "../evidence/report.ts";
import { endToEnd } from "../outbound/hop-by-hop.ts";
import { readBody, SendError, send } from "../outbound/send.ts";

export interface PeerQuestion {
  endpoint: URL;
  headers: IncomingHttpHeaders;
  params: GraphQLParams;
  isQuery: boolean;
  timeoutMillis: number;
  maxBodyBytes?: number;
}

export interface PeerAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  /** Absent if it was longer than the question allowed. */
  body: Buffer | undefined;
  report: Report | undefined;
  outcome: Outcome;
}

/** Puts a client's operation, with the client's headers, to a router of another release. */
export async function askPeer(question: PeerQuestion): Promise<PeerAnswer | SendError> {
  try {
    const response = await send({
      url: question.endpoint,
      method: "POST",
      headers: {
        ...endToEnd(question.headers, "content-length", "content-encoding", "accept-encoding"),
        "content-type": "application/json",
        ...(!question.isQuery && { expect: "100-continue" }),
      },
      body: JSON.stringify(question.params),
      repeatable: question.isQuery,
      timeoutMillis: question.timeoutMillis,
    });
    // A longer one is still read to its end, where its report may be.
    let isWhole = true;
    const kept = await readBody(response, (size) => {
      isWhole = size <= (question.maxBodyBytes ?? size);
      return isWhole;
    });
    const body = isWhole ? kept : undefined;
    const status = response.statusCode ?? 502;
    const report = decodeReport(
      response.trailers[REPORT_HEADER] ?? response.headers[REPORT_HEADER]?.toString(),
    );
    const headers = endToEnd(response.headers, REPORT_HEADER, "date");
    return { status, headers, body, report, outcome: outcomeOf(status, report) };
  } catch (error) {
    if (error instanceof SendError) return error;
    throw error;
  }
}
