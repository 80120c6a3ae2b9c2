import {
  buildASTSchema,
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  parse,
} from "graphql";
import { parse as parseYaml } from "yaml";
import { remember } from "../remember.ts";
import { messageOf, StartupError } from "../startup-error.ts";
import { readReleaseFile } from "./files.ts";
import { argumentsOf, unenforcedSpecs } from "./specs.ts";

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

export function loadRelease(id: string, directory: string): Release {
  const supergraphSdl = readReleaseFile(directory, "supergraph.graphql");
  if (supergraphSdl === undefined) {
    throw new StartupError(`${directory} holds no supergraph.graphql.`);
  }
  const supergraph = parseSupergraph(supergraphSdl);
  const problems = unenforcedSpecs(supergraph);
  if (problems.length > 0) throw new StartupError(...problems);
  const subgraphs = subgraphsOf(supergraph);
  if (subgraphs.size === 0) {
    throw new StartupError("supergraph.graphql names no subgraph. Make it with `tandem compose`.");
  }
  return { id, supergraphSdl, supergraph, subgraphs };
}

/** The release's configuration as written: not yet expanded or checked. */
export function loadRawConfig(directory: string): unknown {
  const formats: Record<string, (text: string) => unknown> = {
    "router.json": JSON.parse,
    // The parser takes a lone CR for text, so a comment would swallow the rest of the file.
    "router.yaml": (text) => parseYaml(text.replace(/\r\n?/g, "\n"), { merge: true }),
  };
  for (const [name, parseText] of Object.entries(formats)) {
    const text = readReleaseFile(directory, name);
    if (text === undefined) continue;
    try {
      return text.trim() === "" ? {} : (parseText(text) ?? {});
    } catch (error) {
      throw new StartupError(`${name} is malformed: ${messageOf(error)}`);
    }
  }
  return {};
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
