import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { has, isRoot } from "../../../composition/src/generate/model.ts";
import { NoChoice, Random } from "../../../composition/src/generate/random.ts";
import { type Composed, type Composer, JAR } from "../composer.ts";
import { Data } from "../serve/data.ts";
import { Draft, INTERFACES, KEYED, UNIONS } from "./draft.ts";
import { EDITS, type Edit, inventKey, leaf, link, query } from "./edits.ts";
import { print } from "./print.ts";

export interface Generated extends Composed {
  features: string[];
}

const ATTEMPTS_PER_EDIT = 2;

/** The graph for a seed. It grows by random edits, and keeps those after which it still composes. */
export async function generateGraph(seed: number, composer: Composer): Promise<Generated> {
  const random = new Random(seed);
  let draft: Draft;
  let composed: Composed | undefined;
  const compose = async () => {
    const result = await composer.compose(print(draft));
    return result && new Data(result.subgraphs).isPossible() ? result : undefined;
  };
  do {
    draft = begin(random);
    composed = await compose();
  } while (!composed);
  const shuffled = EDITS.map((each) => ({ each, rank: random.below(1000) })).sort((a, b) => a.rank - b.rank);
  for (const { each } of shuffled) {
    for (let attempt = 0; attempt < ATTEMPTS_PER_EDIT; attempt++) {
      const before = structuredClone(draft.state);
      if (!edit(draft, [each], 1)) break;
      const next = await compose();
      composed = next ?? composed;
      if (next) break;
      draft.state = before;
    }
  }
  return { ...composed, features: [...draft.state.features, ...structuralFeatures(draft)] };
}

function begin(random: Random): Draft {
  const draft = new Draft(random);
  const { entities, possible, state } = draft;
  state.valueTypes.set("Cell", ["row", "col"]);
  state.valueTypes.set("Box", [draft.inventLeaf(), draft.inventLeaf(), draft.inventLink(random.pick(entities))]);
  for (const [index, name] of entities.entries()) {
    const linkable = [...entities.slice(0, index), "Cell"];
    state.keys.set(
      name,
      Array.from({ length: random.pick([1, 1, 2, 2, 3]) }, () => inventKey(draft, linkable)),
    );
  }
  for (const name of UNIONS) possible.set(name, random.some([...entities, "Box"], 60));
  const named = random.some([...entities, "Box"], 70);
  possible.set("Named", named);
  if (random.percent(40)) possible.set("Titled", random.some(named, 70));
  if (random.percent(70)) {
    possible.set(KEYED, random.some(entities, 60));
    state.keys.set(KEYED, random.mostly([["id"]], [["id"], ["sku"]]));
    const home = draft.anySubgraph();
    draft.withInterfaceObject.push(
      ...Array.from({ length: random.pick([0, 1, 1, 1, 2]) }, () => draft.anySubgraph(home).name),
    );
    draft.field(home, draft.type(home, "Query"), draft.inventLink(KEYED));
  }
  edit(draft, [query], 3);
  edit(draft, [leaf, leaf, link], 3 * entities.length);
  return draft;
}

/** False if too few of the edits apply to this draft. */
function edit(draft: Draft, edits: Edit[], count: number): boolean {
  let done = 0;
  for (let attempts = 0; done < count && attempts < 10 * count; attempts++) {
    const before = structuredClone(draft.state);
    try {
      draft.random.pick(edits)(draft, draft.random);
      draft.settle();
      done++;
    } catch (error) {
      if (!(error instanceof NoChoice)) throw error;
      draft.state = before;
    }
  }
  return done === count;
}

function structuralFeatures(draft: Draft): string[] {
  const types = draft.state.subgraphs.flatMap((each) => each.types);
  const keysOf = types.map(({ directives }) => directives.filter(({ name }) => name === "key").map(({ args }) => args));
  const hasKey = (pattern: RegExp) => keysOf.flat().some((key) => pattern.test(key));
  const fields = draft.resolvedFields();
  const shared = fields.filter(({ owner, field }) => draft.resolversOf(owner.name, field.name).length > 1);
  const differs = (name: string) => {
    const variants = draft.declarationsOf(name).filter(({ owner }) => owner.kind !== "type");
    return (
      new Set(
        variants.map(({ at, owner }) =>
          String(
            draft
              .possibleIn(at, owner)
              .map((each) => each.name)
              .sort(),
          ),
        ),
      ).size > 1
    );
  };
  const found = {
    "several keys": keysOf.some((keys) => keys.length > 1),
    "a compound key": hasKey(/"\w+ \w/),
    "a nested key": hasKey(/{/),
    "resolvable: false": hasKey(/resolvable/),
    "an interface with a key": types.some((type) => type.kind === "interface" && has(type, "key")),
    "an interface that differs by subgraph": INTERFACES.some(differs),
    "a union that differs by subgraph": UNIONS.some(differs),
    "a @shareable root field": shared.some(({ owner }) => isRoot(owner)),
    "a @shareable mutation": shared.some(({ owner }) => owner.name === "Mutation"),
    "nested lists": fields.some(({ field }) => field.type.includes("[[")),
    "an input object": types.some(({ kind }) => kind === "input"),
    "an enum": types.some(({ kind }) => kind === "enum"),
    "a custom scalar": types.some(({ kind }) => kind === "scalar"),
  };
  return Object.entries(found).flatMap(([feature, present]) => (present ? [feature] : []));
}

let cache: string | undefined;

/** The same, remembered on disk for as long as the generator and the composer stay as they are. */
export async function graphFor(seed: number, composer: Composer): Promise<Generated> {
  cache ??= cacheFolder();
  const file = join(cache, `${seed}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
  const graph = await generateGraph(seed, composer);
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(graph));
  renameSync(`${file}.${process.pid}`, file);
  return graph;
}

function cacheFolder(): string {
  const hash = createHash("sha256").update(readFileSync(JAR));
  for (const name of ["draft", "edits", "field-set", "graph", "print", "../serve/data"]) {
    hash.update(readFileSync(join(import.meta.dirname, `${name}.ts`)));
  }
  const home = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
  const folder = join(home, "tandem/federation", hash.digest("hex").slice(0, 16));
  mkdirSync(folder, { recursive: true });
  return folder;
}
