import {
  buildASTSchema,
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  parse,
} from "graphql";
import type { Environment } from "../environment.ts";
import { remember } from "../remember.ts";
import { messageOf, StartupError } from "../startup-error.ts";
import { readReleaseFile } from "./files.ts";
import { argumentsOf } from "./specs.ts";

export interface Release {
  id: string;
  supergraphSdl: string;
  supergraph: DocumentNode;
  /** The URL of each subgraph, by name. */
  subgraphs: ReadonlyMap<string, string>;
}

const schemas = new WeakMap<Release, GraphQLSchema>();

/** The supergraph with all its directives. It is built only for the features that need it. */
export function supergraphSchemaOf(release: Release): GraphQLSchema {
  return remember(schemas, release, () =>
    buildASTSchema(release.supergraph, { assumeValid: true }),
  );
}

export function loadRelease({ releaseId: id, releaseDir: directory }: Environment): Release {
  const supergraphSdl = readReleaseFile(directory, "supergraph.graphql");
  if (supergraphSdl === undefined) {
    throw new StartupError(`${directory} holds no supergraph.graphql.`);
  }
  const supergraph = parseSupergraph(supergraphSdl);
  const subgraphs = subgraphsOf(supergraph);
  if (subgraphs.size === 0) {
    throw new StartupError("supergraph.graphql names no subgraph. Make it with `tandem compose`.");
  }
  return { id, supergraphSdl, supergraph, subgraphs };
}

function parseSupergraph(sdl: string): DocumentNode {
  try {
    return parse(sdl, { noLocation: true });
  } catch (error) {
    const place = error instanceof GraphQLError ? error.locations?.[0] : undefined;
    const position = place ? `:${place.line}:${place.column}` : "";
    throw new StartupError(`supergraph.graphql${position}: ${messageOf(error)}`);
  }
}

function subgraphsOf(supergraph: DocumentNode): Map<string, string> {
  return new Map(
    supergraph.definitions
      .flatMap((node) => (node.kind === Kind.ENUM_TYPE_DEFINITION ? (node.values ?? []) : []))
      .flatMap((value) => value.directives ?? [])
      .filter((directive) => directive.name.value === "join__graph")
      .map(argumentsOf)
      .map(({ name, url }) => [String(name), String(url)]),
  );
}
