import {
  type ASTNode,
  type DocumentNode,
  type FragmentDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  parse,
  print,
  separateOperations,
  specifiedScalarTypes,
  visit,
} from "graphql";
import type { Composer, Source } from "./composer.ts";
import type { LoadRouter, Operation, Router } from "./routers/router.ts";
import { applied } from "./serve/subgraph-schema.ts";
import { parseValid } from "./serve/subgraphs.ts";
import { Graph, type Outcome, runTrial, type Trial } from "./trial.ts";

export interface Example {
  graph: Graph;
  trial: Trial;
  outcome: Outcome;
}

/** A smaller example of the same kind of mismatch. Without a composer, the graph stays as it is. */
export async function shrink(start: Example, load: LoadRouter, composer?: Composer): Promise<Example> {
  let best = start;
  async function attempt(graph: Graph, router: Router, trial: Trial): Promise<boolean> {
    if (typeof parseValid(graph.monolith.schema, trial.operation.query) === "string") return false;
    const outcome = await runTrial(graph, router, trial);
    if (outcome.mismatch?.kind !== start.outcome.mismatch?.kind) return false;
    best = { graph, trial, outcome };
    return true;
  }
  async function withRouter<T>(graph: Graph, use: (router: Router) => Promise<T>): Promise<T> {
    const router = await load(graph.composed.supergraphSdl);
    return use(router).finally(() => router.stop?.());
  }
  async function shrinkTrial(router: Router): Promise<void> {
    for (const simpler of [{ faults: undefined }, { outage: undefined }, { order: undefined }]) {
      await attempt(best.graph, router, { ...best.trial, ...simpler });
    }
    for (let shrunk = true; shrunk; ) {
      shrunk = false;
      for (const operation of smallerOperations(best.trial.operation)) {
        shrunk = await attempt(best.graph, router, { ...best.trial, operation });
        if (shrunk) break;
      }
    }
  }
  async function attemptGraph(subgraphs: Source[]): Promise<boolean> {
    const composed = subgraphs.length > 0 ? await composer?.compose(subgraphs) : undefined;
    const graph = composed && new Graph(composed);
    if (!graph?.data.isPossible()) return false;
    if (typeof parseValid(graph.monolith.schema, best.trial.operation.query) === "string") return false;
    return withRouter(graph, (router) => attempt(graph, router, best.trial)).catch(() => false);
  }

  await withRouter(best.graph, shrinkTrial);
  if (!composer) return best;
  for (let before: Graph | undefined; before !== best.graph; ) {
    before = best.graph;
    const used = new Set(best.trial.operation.query.match(/\w+/g));
    for (const names of removals(best.graph.composed.subgraphs, used)) {
      const smaller = without(best.graph.composed.subgraphs, names);
      if (smaller) await attemptGraph(smaller);
    }
  }
  await withRouter(best.graph, shrinkTrial);
  return best;
}

export function* smallerOperations(operation: Operation): Iterable<Operation> {
  const document = parse(operation.query);
  const edits: [ASTNode, unknown][] = [];
  const fragments = document.definitions.filter(
    (each): each is FragmentDefinitionNode => each.kind === Kind.FRAGMENT_DEFINITION,
  );
  visit(document, {
    SelectionSet(node) {
      for (const each of node.selections) {
        const replace = (...by: unknown[]) =>
          edits.push([
            node,
            { ...node, selections: node.selections.flatMap((other) => (other === each ? by : [other])) },
          ]);
        if (node.selections.length > 1) replace();
        if (each.kind === Kind.INLINE_FRAGMENT) replace(...each.selectionSet.selections);
        else if (each.kind === Kind.FRAGMENT_SPREAD) {
          const fragment = fragments.find(({ name }) => name.value === each.name.value);
          replace({ ...fragment, kind: Kind.INLINE_FRAGMENT, directives: each.directives });
        } else if (each.alias) replace({ ...each, alias: undefined });
      }
    },
    Directive: (node) => void edits.push([node, null]),
    Argument: (node) => void edits.push([node, null]),
  });
  for (const [node, replacement] of edits) {
    const edited = visit(document, { leave: (each) => (each === node ? replacement : undefined) });
    const own = separateOperations(edited)[operation.operationName ?? ""] as DocumentNode;
    const used = new Set<string>();
    visit(own, { VariableDefinition: () => false, Variable: ({ name }) => void used.add(name.value) });
    const query = print(
      visit(own, { VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? false : null) }),
    );
    const variables = Object.fromEntries(Object.entries(operation.variables).filter(([name]) => used.has(name)));
    yield { ...operation, query, variables };
  }
}

/** The names by which a node can be removed: from all subgraphs, or from its own. */
function namesOf(subgraph: string, node: ASTNode, ancestors: readonly unknown[]): string[] {
  const above = ancestors.flatMap((each) => {
    const { name } = each as { name?: { value: string } };
    return name ? [name.value] : [];
  });
  if (isTypeDefinitionNode(node) || isTypeExtensionNode(node))
    return [node.name.value, `${subgraph}/${node.name.value}`];
  if (node.kind === Kind.FIELD_DEFINITION) {
    return [node.name.value, `${above}.${node.name.value}`, `${subgraph}/${above}.${node.name.value}`];
  }
  return node.kind === Kind.DIRECTIVE && above.length > 0 ? [`${subgraph}/${above}/${print(node)}`] : [];
}

/** What to try to remove, the large before the small. */
function* removals(subgraphs: Source[], used: Set<string>): Iterable<string[]> {
  const names = new Set<string>();
  for (const { name, sdl } of subgraphs) {
    visit(parse(sdl), {
      enter(node, _, __, ___, ancestors) {
        for (const each of namesOf(name, node, ancestors)) if (!used.has(each)) names.add(each);
      },
    });
  }
  const everywhere = [...names].filter((name) => /^\w+$/.test(name));
  // Newer fields depend on older ones, and end in a higher number.
  const fields = everywhere
    .filter((name) => /^[a-z]/.test(name))
    .sort((a, b) => Number(b.match(/\d*$/)) - Number(a.match(/\d*$/)));
  for (const size of [16, 4]) for (let i = 0; i < fields.length; i += size) yield fields.slice(i, i + size);
  for (const name of [...subgraphs.map((each) => `${each.name}/`), ...fields, ...names]) yield [name];
}

/** The subgraphs without the named nodes and all that depends on them. Undefined if that changes nothing. */
function without(subgraphs: Source[], names: string[]): Source[] | undefined {
  let changed = subgraphs.some(({ name }) => names.includes(`${name}/`));
  const smaller = subgraphs.flatMap(({ name, sdl }) => {
    if (names.includes(`${name}/`)) return [];
    const original = parse(sdl, { noLocation: true });
    const document = visit(original, {
      enter: (node, _, __, ___, ancestors) =>
        namesOf(name, node, ancestors).some((each) => names.includes(each)) ? null : undefined,
    });
    if (document === original) return [{ name, sdl }];
    changed = true;
    const tidied = tidy(document);
    return tidied.definitions.length > 1 ? [{ name, sdl: print(tidied) }] : [];
  });
  return changed ? smaller : undefined;
}

/** Drops empty types, unused `@external` fields, what refers to a missing type, and field sets that name a missing field. */
function tidy(document: DocumentNode): DocumentNode {
  const defined = new Set(specifiedScalarTypes.map(({ name }) => name));
  visit(document, {
    enter(node) {
      if (isTypeDefinitionNode(node) || isTypeExtensionNode(node) || node.kind === Kind.FIELD_DEFINITION)
        defined.add(node.name.value);
    },
  });
  const needed: string[] = [];
  visit(document, {
    StringValue: ({ value }) => void needed.push(...(value.match(/\w+/g) ?? [])),
    InterfaceTypeDefinition: ({ fields = [] }) => void needed.push(...fields.map(({ name }) => name.value)),
  });
  const lacks = (text: string, pattern: RegExp) => (text.match(pattern) ?? []).some((name) => !defined.has(name));
  const tidied = visit(document, {
    enter(node) {
      if (node.kind === Kind.NAMED_TYPE) return defined.has(node.name.value) ? undefined : null;
      if (node.kind === Kind.FIELD_DEFINITION) {
        if (applied(node, "external").length > 0 && !needed.includes(node.name.value)) return null;
        return [node, ...(node.arguments ?? [])].some(({ type }) => lacks(print(type), /\w+/g)) ? null : undefined;
      }
      if (node.kind === Kind.INPUT_VALUE_DEFINITION) return lacks(print(node.type), /\w+/g) ? null : undefined;
      if (node.kind === Kind.DIRECTIVE)
        return /^@(key|requires|provides)/.test(print(node)) && lacks(print(node), /\b[a-z]\w*\d\b/g) ? null : false;
      if ("fields" in node) return node.fields?.length === 0 ? null : undefined;
      return "types" in node && node.types?.length === 0 ? null : undefined;
    },
  });
  return tidied === document ? document : tidy(tidied);
}
