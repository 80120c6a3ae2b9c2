import { remember } from "../../remember.ts";
import type { FieldSource, Supergraph } from "../../schema/supergraph.ts";
import type { Budget } from "../budget.ts";
import type { FieldSets } from "../normalize/field-sets.ts";
import {
  type Field,
  type Interner,
  isPlanned,
  type Selection,
  sizeOf,
} from "../normalize/selection.ts";
import { Fixpoint } from "./fixpoint.ts";
import { type Location, Locations, type Position, positionOf } from "./positions.ts";

export const IMPOSSIBLE = Number.POSITIVE_INFINITY;
/** Added to the rounds of a route that is only to be taken where there is no other. */
export const LAST_RESORT = 1000;

/** One way to a field of an object. */
export interface Route {
  source: FieldSource;
  /** The answer in which it can be selected without another request, if there is one. */
  inPlace: Location | undefined;
  /** How many requests must follow each other until the field's own value is there. */
  rounds: number;
}

/** How the values of an `@interfaceObject` are served, whose subgraph does not know their types. */
export interface Untyped {
  /** The fields that need no type. */
  common: readonly Field[];
  /** The other fields, for each type. */
  rest: [type: string, fields: Field[]][];
  needsType: boolean;
}

export interface RoutesOptions {
  supergraph: Supergraph;
  fieldSets: FieldSets;
  interner: Interner;
  budget: Budget;
  overridesFrom: number;
}

/** Tells which ways lead to a field, and how many rounds of requests each takes. It chooses none. */
export class Routes {
  readonly locations: Locations;
  readonly #options: RoutesOptions;
  readonly #supergraph: Supergraph;
  readonly #fixpoint = new Fixpoint();
  readonly #fieldsLeft = new Map<string, number>();
  readonly #pieces = new Map<Field, Field[]>();

  constructor(options: RoutesOptions) {
    this.#options = options;
    this.#supergraph = options.supergraph;
    this.locations = new Locations(options.supergraph);
  }

  /** The routes that need no request. */
  inPlace({ type, locations }: Position, name: string): Route[] {
    return locations.flatMap((location) => {
      const source = this.#supergraph
        .field(location.type, name)
        ?.declarations.find(({ subgraph }) => subgraph === location.subgraph);
      if (!source || !this.#supergraph.matches(type, location.type)) return [];
      const needsInput = source.requires !== undefined || source.contextArguments.length > 0;
      if (this.#resolves(source) && !needsInput)
        return [
          { source, inPlace: location, rounds: this.#isOverridden(source) ? LAST_RESORT : 0 },
        ];
      const isProvided = !needsInput && this.locations.provides(location, name);
      return isProvided ? [{ source, inPlace: location, rounds: 0 }] : [];
    });
  }

  isOnlySource({ type }: Position, name: string): boolean {
    return this.#supergraph.sourcesOf(type, name).length === 1;
  }

  /** The routes that take a request of their own. */
  byLookup(position: Position, name: string): Route[] {
    return this.#supergraph.sourcesOf(position.type, name).flatMap((source) => {
      this.#options.budget.spend(1);
      if (!this.#resolves(source)) return [];
      let rounds = this.#roundsToEnter(position, source.subgraph, source.parent);
      if (source.requires && rounds < IMPOSSIBLE)
        rounds = Math.max(rounds, 1 + this.#roundsOfFieldSet(position, source.requires));
      // Whether an ancestor sets the context is not known here, but composition has checked it.
      if (this.#isOverridden(source) || source.contextArguments.length > 0) rounds += LAST_RESORT;
      return rounds < IMPOSSIBLE ? [{ source, inPlace: undefined, rounds }] : [];
    });
  }

  /** The rounds until all of the field is there, if its value comes by this route. */
  roundsBy({ source, inPlace, rounds }: Route, { name, selection }: Field): number {
    if (!selection) return rounds;
    return rounds + this.#roundsOfSelection(this.locations.below(source, name, inPlace), selection);
  }

  /** The rounds until all of the field is there, by the best routes. */
  roundsOf(position: Position, field: Field): number {
    const { selection, name } = field;
    if (field.kind === "deferred") return 0;
    return this.#fixpoint.solve(`${position.id} field ${field.id}`, () => {
      this.#options.budget.spend(1);
      const best = (routes: Route[]) =>
        Math.min(...routes.map((each) => this.roundsBy(each, field)));
      const inPlace = this.inPlace(position, name);
      const here = best(inPlace);
      if (here <= 1) return here;
      const lookups = this.byLookup(position, name);
      const whole = Math.min(here, best(lookups));
      // An input has to take its shortest way, or it could end up waiting for what needs it.
      const triesPieces = selection?.isInput || whole === IMPOSSIBLE;
      const pieces = triesPieces && inPlace.length + lookups.length > 1 ? this.piecesOf(field) : [];
      return pieces.length > 0 ? Math.min(whole, this.#roundsOfAll(position, pieces)) : whole;
    });
  }

  /** How many of the fields below this one need further requests, if its value comes by this route. */
  fieldsLeftBy({ source, inPlace }: Route, { name, selection }: Field): number {
    if (!selection) return 0;
    const location = this.locations.below(source, name, inPlace);
    return remember(this.#fieldsLeft, `${location.id} ${selection.id}`, () => {
      let count = 0;
      for (const each of this.locations.narrowed(location)) {
        for (const field of (selection.byType.get(each.type) ?? selection.common).filter(
          isPlanned,
        )) {
          this.#options.budget.spend(1);
          const [route] = this.inPlace(positionOf(each.type, [each]), field.name);
          const isServed = route && this.roundsBy(route, field) < IMPOSSIBLE;
          count += isServed ? this.fieldsLeftBy(route, field) : sizeOf(field);
        }
      }
      return count;
    });
  }

  /** The parts of a shared field that may each come from another of its subgraphs. */
  piecesOf(field: Field): Field[] {
    return remember(this.#pieces, field, () => this.#options.interner.divide(field));
  }

  /** The quickest key by which a subgraph can be asked for the object. A root needs none. */
  keyInto(position: Position, subgraph: string, type: string): readonly Field[] {
    const keys = this.#supergraph.subgraphsOf(type).get(subgraph)?.keys ?? [];
    const rounds = keys.map((key) => this.#roundsOfFieldSet(position, key));
    const key = keys[rounds.indexOf(Math.min(...rounds))];
    const isRoot = this.#supergraph.operationOf(type) !== undefined;
    return key === undefined || isRoot ? [] : this.#options.fieldSets.of(position.type, key);
  }

  /** Whether the field is in one of the subgraph's own keys, and yet nothing leads to it from there. */
  lacksOwnKey(location: Location, name: string): boolean {
    const { type, subgraph } = location;
    const position = positionOf(type, [location]);
    const keys = this.#supergraph.subgraphsOf(type).get(subgraph)?.keys ?? [];
    return (
      keys.some((key) =>
        this.#options.fieldSets.of(type, key).some((each) => each.name === name),
      ) &&
      this.inPlace(position, name).length === 0 &&
      this.byLookup(position, name).length === 0
    );
  }

  /** What is to be done for values at a location of an `@interfaceObject`. */
  untyped(location: Location, selection: Selection): Untyped {
    const position = positionOf(location.type, [location]);
    const types = this.#supergraph
      .possibleTypes(location.type)
      .filter((type) => selection.byType.has(type) && !selection.excluded.includes(type));
    const setsContext = types.some((type) => this.#supergraph.contextsOf(type).length > 0);
    const common = selection.common.filter(
      (field) =>
        field.kind === "subgraph" &&
        !(setsContext && field.selection) &&
        this.roundsOf(position, field) < IMPOSSIBLE,
    );
    const rest = types.map((type): [string, Field[]] => [
      type,
      (selection.byType.get(type) ?? []).filter(
        (each) => isPlanned(each) && !common.includes(each),
      ),
    ]);
    const needsType =
      selection.needsType || selection.common.filter(isPlanned).length > common.length;
    return { common, rest, needsType };
  }

  /** The best subgraph to ask for the types of those values: one that has the interface itself. */
  typeSource(location: Location, { rest }: Untyped): { subgraph?: string; rounds: number } {
    const position = positionOf(location.type, [location]);
    let best: { subgraph?: string; rounds: number } = { rounds: IMPOSSIBLE };
    for (const [subgraph, { isInterfaceObject }] of this.#supergraph.subgraphsOf(location.type)) {
      const entry = isInterfaceObject
        ? IMPOSSIBLE
        : this.#roundsToEnter(position, subgraph, location.type);
      if (entry === IMPOSSIBLE) continue;
      const later = rest.map(([type, fields]) =>
        this.#roundsOfAll(this.afterTypeLookup(type, subgraph, location), fields),
      );
      const rounds = entry + Math.max(0, ...later);
      if (best.subgraph === undefined || rounds < best.rounds) best = { subgraph, rounds };
    }
    return best;
  }

  afterTypeLookup(type: string, subgraph: string, interfaceObject: Location): Position {
    return positionOf(type, [this.locations.of(subgraph, type), interfaceObject]);
  }

  /** Subgraphs that share a field return the same value, so its type is one that all of them know. */
  canOccur(type: string, locations: readonly Location[]): boolean {
    return locations.every((location) => this.#asType(type, location).length > 0);
  }

  /** Every location where a field's value could be had, if its object could be had at `parents`. */
  locationsOf(type: string, name: string, parents: readonly Location[]): Location[] {
    const sources = this.#supergraph.sourcesOf(type, name).filter((each) => this.#resolves(each));
    const position = positionOf(
      type,
      parents.flatMap((each) => this.#asType(type, each)),
    );
    const isInReach = ({ subgraph, parent }: FieldSource) =>
      position.locations.some((each) => each.subgraph === subgraph) ||
      this.#roundsToEnter(position, subgraph, parent) < IMPOSSIBLE;
    return (sources.length > 1 ? sources.filter(isInReach) : sources).map((source) =>
      this.locations.below(
        source,
        name,
        position.locations.find((each) => each.subgraph === source.subgraph),
      ),
    );
  }

  /** Whether the fields can be had by later requests, from whichever of `locations` the object comes. */
  canFetchLater(type: string, locations: readonly Location[], fields: readonly Field[]): boolean {
    return locations
      .flatMap((location) => this.#asType(type, location))
      .map((location) => positionOf(type, [location]))
      .every((position) =>
        fields.every(
          (field) =>
            field.kind === "deferred" ||
            this.byLookup(position, field.name).some(
              (route) => this.roundsBy(route, field) < IMPOSSIBLE,
            ),
        ),
      );
  }

  /** Where an object of `type` is at `location`; nowhere if the subgraph cannot return one there. */
  #asType(type: string, { subgraph, type: declared, provided }: Location): Location[] {
    this.#options.budget.spend(1);
    const runtimeTypes = this.#supergraph.runtimeTypes(declared, subgraph);
    const found = runtimeTypes.includes(type)
      ? type
      : runtimeTypes.find((each) => this.#supergraph.matches(type, each));
    return found === undefined ? [] : [this.locations.of(subgraph, found, provided)];
  }

  #resolves({ isExternal, override }: FieldSource): boolean {
    if (isExternal) return false;
    return !override || override.isTarget === override.percent >= this.#options.overridesFrom;
  }

  #isOverridden({ isOverridden, takenPercent }: FieldSource): boolean {
    return isOverridden || takenPercent >= this.#options.overridesFrom;
  }

  #roundsToEnter(position: Position, subgraph: string, type: string): number {
    if (this.#supergraph.operationOf(type)) return 1;
    const keys = this.#supergraph.subgraphsOf(type).get(subgraph)?.keys ?? [];
    return 1 + Math.min(...keys.map((key) => this.#roundsOfFieldSet(position, key)));
  }

  #roundsOfFieldSet(position: Position, text: string): number {
    return this.#roundsOfAll(position, this.#options.fieldSets.of(position.type, text));
  }

  #roundsOfAll(position: Position, fields: readonly Field[]): number {
    let rounds = 0;
    for (const field of fields) {
      this.#options.budget.spend(1);
      if (isPlanned(field)) rounds = Math.max(rounds, this.roundsOf(position, field));
      if (rounds === IMPOSSIBLE) break;
    }
    return rounds;
  }

  #roundsOfSelection(location: Location, selection: Selection): number {
    return this.#fixpoint.solve(`${location.id} selection ${selection.id}`, () => {
      let rounds = 0;
      for (const each of this.locations.narrowed(location))
        rounds = Math.max(rounds, this.#roundsOfObject(each, selection));
      return rounds;
    });
  }

  #roundsOfObject(location: Location, selection: Selection): number {
    const { type, subgraph } = location;
    const position = positionOf(type, [location]);
    if (selection.excluded.includes(type)) return 0;
    if (!this.#supergraph.isInterfaceObject(type, subgraph))
      return this.#roundsOfAll(position, selection.byType.get(type) ?? []);
    const untyped = this.untyped(location, selection);
    const typed = untyped.needsType ? this.typeSource(location, untyped).rounds : 0;
    return Math.max(typed, this.#roundsOfAll(position, untyped.common));
  }
}
