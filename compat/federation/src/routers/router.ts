import type { Path } from "../json.ts";

export interface Operation {
  query: string;
  variables: Record<string, unknown>;
  operationName?: string;
}

export interface SubgraphRequest {
  subgraph: string;
  query: string;
  variables: Record<string, unknown>;
}

export interface SubgraphAnswer {
  data?: unknown;
  errors?: readonly unknown[];
}

export interface Answer {
  data?: unknown;
  errors?: readonly { message: string; path?: Path }[];
}

/** A part of an answer with `@defer`, in the `deferSpec=20220824` format. */
export interface Part extends Answer {
  incremental?: (Answer & { path: Path; label?: string })[];
  hasNext?: boolean;
}

/** Rejects when the subgraph is down. */
export type Send = (request: SubgraphRequest) => Promise<SubgraphAnswer>;

export interface Router {
  answer(operation: Operation, send: Send): Promise<Answer | AsyncIterable<Part>>;
  stop?(): Promise<void>;
}

export type LoadRouter = (supergraphSdl: string) => Router | Promise<Router>;
