import { type Data, Instance, type Read } from "../serve/data.ts";

const HEALTHY = { faults: undefined, lastMutation: "" };

/** What a router may fail to answer, although one server would, given what its subgraphs did not deliver. */
export class Losses {
  readonly #data: Data;
  readonly #places: Set<string>;
  /** The same without list indices. */
  readonly #fields: Set<string>;
  readonly #defers: boolean;

  constructor(data: Data, lost: Set<string>, defers: boolean) {
    this.#data = data;
    this.#places = lost;
    this.#fields = new Set([...lost].map((place) => place.replace(/(\.\d+)+$/, "")));
    this.#defers = defers;
  }

  /** Whether a field, or the item of it with these indices, may fail. `value` is what it should hold. */
  excuses(object: Instance, field: string, indices: number[], value: unknown): boolean {
    if (this.#places.size === 0) return false;
    if (this.#places.has([object, field, ...indices].join("."))) return true;
    if (indices.length === 0 && this.#cannotAsk(object, field, new Set())) return true;
    // Without its type, nobody knows which fragments apply to an object.
    const mayLackType = value instanceof Instance && this.#data.declarations.isBehindInterfaceObject(value.type);
    return mayLackType && this.#cannotMove(value, new Set());
  }

  #mayLack(object: Instance, field: string, seen: Set<string>): boolean {
    const place = `${object}.${field}`;
    if (this.#fields.has(place)) return true;
    const route = `${place} from ${object.from?.parent}.${object.from?.field}`;
    return !seen.has(route) && this.#cannotAsk(object, field, seen.add(route));
  }

  #cannotAsk(object: Instance, field: string, seen: Set<string>): boolean {
    const declarations = this.#data.declarations.of(object.type, field);
    const lacksInput = this.#lacksAny(seen, (read) => {
      for (const { requires, contexts } of declarations) {
        if (requires) this.#data.select(object, requires, read);
        for (const context of contexts) this.#data.selectContext(object, context, read);
      }
    });
    return lacksInput || (!this.#comesWithParent(object, field) && this.#cannotMove(object, seen));
  }

  /** Whether the router may be unable to take an object to another subgraph. */
  #cannotMove(object: Instance, seen: Set<string>): boolean {
    const { declarations } = this.#data;
    if (declarations.isBehindInterfaceObject(object.type) && this.#places.has(`${object}.__typename`)) return true;
    const keys = declarations.keys.filter(({ type }) => declarations.is(object.type, type));
    const lacksKey = this.#lacksAny(seen, (read) => {
      for (const { selections } of keys) this.#data.select(object, selections, read);
    });
    if (lacksKey || !object.from) return lacksKey;
    // The other way there is to ask for the parent's field again.
    const { parent, field } = object.from;
    return (this.#defers || declarations.of(parent.type, field).length > 1) && this.#mayLack(parent, field, seen);
  }

  #comesWithParent({ type, from }: Instance, field: string): boolean {
    if (!from || this.#defers) return false;
    const { declarations } = this.#data;
    const own = declarations.of(type, field);
    const subgraphs = [...own, ...declarations.of(from.parent.type, from.field)].map(({ subgraph }) => subgraph);
    return new Set(subgraphs).size === 1 && own.every(({ requires, contexts }) => !requires && contexts.length === 0);
  }

  #lacksAny(seen: Set<string>, select: (read: Read) => void): boolean {
    let lacks = false;
    select((object, field, args) => {
      lacks ||= this.#mayLack(object, field, seen);
      return this.#data.value(object, field, args, HEALTHY);
    });
    return lacks;
  }
}
