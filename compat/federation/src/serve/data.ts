import {
  type FieldNode,
  type GraphQLOutputType,
  getArgumentValues,
  getNamedType,
  getNullableType,
  isCompositeType,
  isEnumType,
  isListType,
  isNonNullType,
} from "graphql";
import type { Source } from "../composer.ts";
import { type Declaration, Declarations, type Selections } from "./declarations.ts";

/** Few, so that one answer often holds the same object twice. */
export const OBJECTS_PER_TYPE = 4;

/** An object, with the way by which it was reached. */
export class Instance {
  readonly type: string;
  readonly index: number;
  readonly from: { parent: Instance; field: string } | undefined;

  constructor(type: string, index: number, from?: Instance["from"]) {
    this.type = type;
    this.index = index;
    this.from = from;
  }

  toString(): string {
    return `${this.type}#${this.index}`;
  }
}

/** What the data depends on while one operation runs. */
export interface Conditions {
  /** Chooses which resolvers throw; none do without it. */
  faults: { seed: number; percent: number } | undefined;
  /** Leaves change with each mutation, so a field that is read too early or too late is wrong. */
  lastMutation: string;
}

export type Arguments = Record<string, unknown>;
export type Read = (object: Instance, field: string, args: Arguments) => unknown;

/** What all subgraphs that return a field allow it to hold. */
interface Shape {
  /** For the field and each level of list. */
  nullable: boolean[];
  type: string;
  isComposite: boolean;
  /** Object types or enum values. */
  choices: string[] | undefined;
  inKey: boolean;
}

export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  state = Math.imul(state ^ (state >>> 15), 0x735a2d97);
  return (state ^ (state >>> 15)) >>> 0;
}

export const fails = ({ faults }: Conditions, place: string) =>
  faults !== undefined && hash(`${faults.seed}/${place}`) % 100 < faults.percent;

/** JSON in which the order of keys does not show. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, each]) => `${key}:${canonical(each)}`)
    .sort()}}`;
}

/** The data of a graph: each value is a function of the object, the field and the arguments. A fault is an `Error`. */
export class Data {
  readonly declarations: Declarations;
  readonly #shapes = new Map<string, Shape>();

  constructor(subgraphs: Source[]) {
    this.declarations = new Declarations(subgraphs);
    for (const [coordinate, all] of this.declarations.all()) this.#shapes.set(coordinate, this.#shapeOf(all));
  }

  /** False if subgraphs share a field and agree on no type that it could return. */
  isPossible(): boolean {
    return [...this.#shapes.values()].every(({ choices }) => choices?.length !== 0);
  }

  /** A field's value, given that its inputs are at hand. */
  value(object: Instance, field: string, args: Arguments, conditions: Conditions): unknown {
    const shape = this.#shapes.get(`${object.type}.${field}`);
    if (!shape) throw new Error(`No subgraph has ${object.type}.${field}`);
    const given = Object.keys(args).length > 0 ? canonical(args) : "";
    const build = (level: number, indices: string): unknown => {
      const place = `${object}.${field}${indices}`;
      if (fails(conditions, place)) return new Error(`${place} failed`);
      const label = `${place}${given}`;
      const roll = hash(label);
      if (!shape.inKey && shape.nullable[level] && roll % 100 < (object.type === "Query" ? 3 : 10)) return null;
      if (level < shape.nullable.length - 1) {
        const length = shape.inKey ? 2 : ([0, 1, 1, 2, 2, 2, 3, 3][(roll >>> 8) % 8] ?? 0);
        return Array.from({ length }, (_, index) => build(level + 1, `${indices}.${index}`));
      }
      if (!shape.isComposite)
        return shape.inKey ? this.#keyLeaf(object, field, shape) : leaf(shape, label + conditions.lastMutation);
      const type = shape.choices?.[(roll >>> 8) % shape.choices.length] ?? shape.type;
      const index = type === "Query" ? 0 : (shape.inKey ? object.index + 1 : roll >>> 16) % OBJECTS_PER_TYPE;
      return new Instance(type, index, { parent: object, field });
    };
    return build(0, "");
  }

  /** A field's value as one server gives it: it fails if what it needs fails, and context comes from its ancestors. */
  read(object: Instance, field: string, args: Arguments, conditions: Conditions): unknown {
    const read: Read = (...each) => this.read(...each, conditions);
    const resolvers = this.declarations.of(object.type, field).filter(({ resolves }) => resolves);
    const lacksInput = ({ requires }: Declaration) => requires && this.select(object, requires, read) instanceof Error;
    if (conditions.faults && resolvers.length > 0 && resolvers.every(lacksInput)) {
      return new Error(`What ${object}.${field} requires failed`);
    }
    const all = { ...args };
    for (const context of resolvers[0]?.contexts ?? []) {
      let value = this.selectContext(object, context, read);
      if (value instanceof Error) return value;
      while (value !== null && typeof value === "object" && !Array.isArray(value))
        value = Object.values(value)[0] ?? null;
      if (value !== null) all[context.argument] = value;
    }
    return this.value(object, field, all, conditions);
  }

  /** What a field set selects from an object, or the first fault in it. */
  select(value: unknown, selections: Selections, read: Read): unknown {
    if (Array.isArray(value)) {
      const items = value.map((item) => this.select(item, selections, read));
      return items.find((item) => item instanceof Error) ?? items;
    }
    if (!(value instanceof Instance)) return value;
    const fields = [...this.declarations.collect(selections, value.type)].map(([name, { node, below }]) => [
      name,
      this.select(read(value, name, this.#argumentsOf(value, node)), below, read),
    ]);
    return fields.find(([, each]) => each instanceof Error)?.[1] ?? Object.fromEntries(fields);
  }

  selectContext(object: Instance, { setters, selections }: Declaration["contexts"][number], read: Read): unknown {
    for (let above = object.from?.parent; above; above = above.from?.parent) {
      const { type } = above;
      if (setters.some((setter) => this.declarations.is(type, setter))) return this.select(above, selections, read);
    }
    return null;
  }

  #argumentsOf(object: Instance, node: FieldNode): Arguments {
    const [declaration] = this.declarations.of(object.type, node.name.value);
    return declaration?.field.args.length ? getArgumentValues(declaration.field, node) : {};
  }

  /** Objects of different types have the same keys, unless an interface's key has to tell them apart. */
  #keyLeaf({ type, index }: Instance, field: string, shape: Shape): unknown {
    if (field === "row") return index % 2;
    if (field === "col") return index >> 1;
    if (shape.type === "Int") return index;
    if (shape.type === "Json") return { part: [index] };
    const shared = this.declarations.keys.some((key) => key.type !== type && this.declarations.is(type, key.type));
    return `${field}-${shared ? type : ""}${index}`;
  }

  #shapeOf(all: Declaration[]): Shape {
    const levels = (type: GraphQLOutputType): boolean[] => {
      const inner = getNullableType(type);
      return [!isNonNullType(type), ...(isListType(inner) ? levels(inner.ofType) : [])];
    };
    const nullable = all
      .map(({ field }) => levels(field.type))
      .reduce((a, b) => a.map((each, i) => each && (b[i] ?? false)));
    const options = all.flatMap(({ subgraph, field }) => {
      const type = getNamedType(field.type);
      if (isEnumType(type)) return [type.getValues().map(({ name }) => name)];
      return isCompositeType(type) ? [this.declarations.objectTypesIn(subgraph, type)] : [];
    });
    const type = getNamedType(all[0]?.field.type);
    return {
      nullable,
      type: String(type),
      isComposite: isCompositeType(type),
      choices: options[0]?.filter((choice) => options.every((each) => each.includes(choice))).sort(),
      inKey: all.some(({ inKey }) => inKey),
    };
  }
}

function leaf({ type, choices }: Shape, label: string): unknown {
  const roll = hash(label) >>> 8;
  if (choices) return choices[roll % choices.length];
  if (type === "Int") return (roll % 2000) - 100;
  if (type === "Float") return (roll % 2000) / 8;
  if (type === "Boolean") return roll % 2 === 0;
  return type === "Json" ? { __typename: "Json", id: [label, null] } : label;
}
