import { OperationTypeNode } from "graphql";
import { remember } from "../../remember.ts";
import type { ContextArgument } from "../../schema/supergraph.ts";
import { type Field, isPlanned, type Selection } from "../normalize/selection.ts";
import { type Candidates, candidatesFor, cheapest } from "./choose.ts";
import { Lookups } from "./lookups.ts";
import type { Descend, Step } from "./plan.ts";
import type { Planning } from "./planning.ts";
import type { Location, Position } from "./positions.ts";
import { contextId } from "./request-text.ts";
import { LAST_RESORT, type Route } from "./routes.ts";

/** What to select for the values of a field, and what to do with them afterwards. */
export interface ValuePlan {
  selection: string;
  steps: Step[];
  /** The `@fromContext` arguments in it that an ancestor has to fill. */
  contextArguments: ReadonlySet<ContextArgument>;
}

export type PlanValue = (location: Location, selection: Selection) => ValuePlan;

/** The text of each field that is selected in a location. */
export type Selected = Map<Location, Map<string, Field>>;

/** Plans the fields of the objects at one position: in place where it can, and else by lookups. */
export class ObjectPlanner {
  readonly steps: Step[] = [];
  readonly selected: Selected;
  readonly contextArguments = new Set<ContextArgument>();
  readonly lookups: Lookups;
  readonly #planning: Planning;
  readonly #planValue: PlanValue;
  readonly #position: Position;
  readonly #isDeferred: boolean;
  /** For each field, the steps after which all of it is there. */
  readonly #readyAfter = new Map<Field, number[]>();
  readonly #keysInPlace = new Set<string>();

  /** A deferred fragment is planned by a planner of its own, which gets its `parent`'s `selected`. */
  constructor(planning: Planning, planValue: PlanValue, position: Position, parent?: Selected) {
    this.#planning = planning;
    this.#planValue = planValue;
    this.#position = position;
    this.#isDeferred = parent !== undefined;
    this.selected = parent ?? new Map();
    this.lookups = new Lookups(planning, this.steps);
  }

  addClientFields(fields: readonly Field[]): void {
    const [own] = this.#position.locations;
    // In another location than the object's own, a field is also resolved for objects of other types.
    const penaltyFor = (location: Location) =>
      this.#isDeferred ? 10 * LAST_RESORT : location === own ? 0 : LAST_RESORT;
    this.#add(
      fields.filter(({ kind }) => kind === "subgraph"),
      penaltyFor,
    );
    for (const field of fields.filter(isPlanned)) if (field.kind === "deferred") this.#defer(field);
  }

  /** Returns the steps after which the inputs are there. */
  addInputs(fields: readonly Field[]): number[] {
    this.#add(fields, () => 0);
    return fields.flatMap((field) => this.#readyAfter.get(field) ?? []);
  }

  candidatesFor(field: Field, penaltyFor: (location: Location) => number = () => 0): Candidates[] {
    const root = this.#planning.supergraph.operationOf(this.#position.type);
    const mayDivide = root === undefined || root === OperationTypeNode.QUERY;
    return candidatesFor(this.#planning.routes, this.#position, field, { penaltyFor, mayDivide });
  }

  #add(fields: readonly Field[], penaltyFor: (location: Location) => number): void {
    const open = fields
      .filter((field) => !this.#readyAfter.has(field))
      .map((field) => [field, this.candidatesFor(field, penaltyFor)] as const);
    const all = open.flatMap(([, pieces]) => pieces);
    // Fields without a choice go first, so that the others can join their requests.
    const hasChoice = (pieces: Candidates[]) =>
      Number(pieces.some(({ routes }) => routes.length > 1));
    for (const [field, pieces] of open.sort(([, a], [, b]) => hasChoice(a) - hasChoice(b))) {
      if (this.#readyAfter.has(field)) continue;
      const after = pieces.flatMap((piece) =>
        this.#take(
          piece.field,
          cheapest(piece, all, (subgraph) => this.lookups.asks(subgraph)),
        ),
      );
      remember(this.#readyAfter, field, () => after);
    }
  }

  /** Returns the steps after which all of the field is there. */
  #take(field: Field, route: Route | undefined): number[] {
    const { routes, fieldSets, supergraph, text } = this.#planning;
    const { type } = this.#position;
    if (!route) {
      const message = `No subgraph can be asked for ${type}.${field.name} here.`;
      return [this.steps.push({ kind: "fail", after: [], dataKeys: [field.dataKey], message }) - 1];
    }
    const { source, inPlace } = route;
    const value =
      field.selection &&
      this.#planValue(routes.locations.below(source, field.name, inPlace), field.selection);
    const parent = supergraph.operationOf(source.parent) ? undefined : source.parent;
    const selection = text.field(field, parent, value?.selection ?? "", source.contextArguments);
    for (const argument of source.contextArguments) this.contextArguments.add(argument);

    const after: number[] = [];
    if (inPlace) {
      remember(this.selected, inPlace, () => new Map()).set(selection, field);
      this.#keysInPlace.add(field.dataKey);
    } else {
      const key = routes.keyInto(this.#position, source.subgraph, source.parent);
      const requires = source.requires ? fieldSets.of(type, source.requires) : [];
      const inputs = [...this.addInputs(key), ...this.addInputs(requires)];
      const { subgraph, parent, contextArguments } = source;
      const target = { subgraph, type: parent, key, requires, contextArguments };
      after.push(this.lookups.add(target, inputs, selection, [field.dataKey]));
    }
    return value?.steps.length ? [this.#descend(field, value, after)] : after;
  }

  #descend({ dataKey }: Field, value: ValuePlan, after: number[]): number {
    const { supergraph, fieldSets } = this.#planning;
    const { type } = this.#position;
    const contexts: Descend["contexts"] = [];
    for (const argument of value.contextArguments) {
      if (!supergraph.contextsOf(type).includes(argument.context))
        this.contextArguments.add(argument);
      else
        contexts.push({ id: contextId(argument), fields: fieldSets.of(type, argument.selection) });
    }
    const inputs = contexts.flatMap(({ fields }) => this.addInputs(fields));
    const step = { after: [...after, ...inputs], dataKey, steps: value.steps, contexts };
    return this.steps.push({ kind: "descend", ...step }) - 1;
  }

  #defer({ dataKey, selection }: Field): void {
    const later = new ObjectPlanner(this.#planning, this.#planValue, this.#position, this.selected);
    later.addClientFields(selection?.common ?? []);
    for (const argument of later.contextArguments) this.contextArguments.add(argument);
    for (const key of later.#keysInPlace) this.#keysInPlace.add(key);
    this.steps.push({
      kind: "defer",
      after: [],
      dataKey,
      copied: [...later.#keysInPlace],
      steps: later.steps,
    });
  }
}
