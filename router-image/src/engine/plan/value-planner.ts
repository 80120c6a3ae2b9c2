import { remember } from "../../remember.ts";
import type { ContextArgument } from "../../schema/supergraph.ts";
import { printType } from "../../schema/type-ref.ts";
import { type Field, isPlanned, type Selection } from "../normalize/selection.ts";
import { ObjectPlanner, type PlanValue, type ValuePlan } from "./object-planner.ts";
import type { Step } from "./plan.ts";
import type { Planning } from "./planning.ts";
import { type Location, type Position, positionOf } from "./positions.ts";
import { aliased } from "./request-text.ts";

/** The plan for the values of one type. */
interface Case {
  type: string;
  selected: Map<string, Field>;
  steps: Step[];
}

/** Plans a selection on the values at a location, once for each pair however often it is met. */
export function valuePlanner(planning: Planning): PlanValue {
  const { supergraph, routes, text, keys } = planning;
  const typename = aliased(keys.typename, "__typename");
  const known = new Map<string, ValuePlan>();
  const planValue: PlanValue = (location, selection) =>
    remember(known, `${location.id} ${selection.id}`, () => plan(location, selection));

  function plan(location: Location, selection: Selection): ValuePlan {
    const { subgraph, type } = location;
    const planners: ObjectPlanner[] = [];
    const plannerAt = (position: Position, fields: readonly Field[]) => {
      const planner = new ObjectPlanner(planning, planValue, position);
      if (selection.isInput) planner.addInputs(fields);
      else planner.addClientFields(fields);
      planners.push(planner);
      return planner;
    };
    const cases = routes.locations
      .narrowed(location)
      .map((each) =>
        supergraph.isInterfaceObject(each.type, subgraph)
          ? untypedCase(each, selection, plannerAt)
          : typedCase(each, selection, plannerAt),
      );
    const contextArguments = new Set<ContextArgument>(
      planners.flatMap((each) => [...each.contextArguments]),
    );

    const [only] = cases;
    if (only?.type !== type)
      return {
        selection: text.selectionSet(type, byType(location, cases)),
        steps: matchOf(cases),
        contextArguments,
      };
    const selections = [...only.selected.keys()];
    const tellsType = selection.isAbstract && !supergraph.isInterfaceObject(type, subgraph);
    if (tellsType) selections.unshift(typename);
    // A selection set cannot be empty. An @interfaceObject's name must not pass for a value's type.
    if (selections.length === 0)
      selections.push(selection.isAbstract ? aliased(keys.unread, "__typename") : typename);
    const named = supergraph.operationOf(type) ? undefined : type;
    return { selection: text.selectionSet(named, selections), steps: only.steps, contextArguments };
  }

  type PlannerAt = (position: Position, fields: readonly Field[]) => ObjectPlanner;

  function typedCase(location: Location, selection: Selection, plannerAt: PlannerAt): Case {
    const { type } = location;
    const fields = selection.byType.get(type) ?? [];
    if (selection.excluded.includes(type)) {
      const dataKeys = fields.filter(isPlanned).map(({ dataKey }) => dataKey);
      const message = `This cannot be a ${type}, because a subgraph that shares the field cannot return one.`;
      const steps: Step[] =
        dataKeys.length > 0 ? [{ kind: "fail", after: [], dataKeys, message }] : [];
      return { type, selected: new Map(), steps };
    }
    const { selected, steps } = plannerAt(positionOf(type, [location]), fields);
    const here = selected.get(location) ?? new Map();
    for (const { field, otherDataKey } of selection.comparedKeys)
      if (routes.lacksOwnKey(location, field.name))
        here.set(aliased(otherDataKey, field.name), field);
    return { type, selected: here, steps };
  }

  /** What depends on the type of an `@interfaceObject`'s value waits for a subgraph that knows it. */
  function untypedCase(location: Location, selection: Selection, plannerAt: PlannerAt): Case {
    const { type } = location;
    const untyped = routes.untyped(location, selection);
    const position = positionOf(type, [location]);
    const planner = plannerAt(position, untyped.common);
    const { steps } = planner;
    const selected = remember(planner.selected, location, () => new Map());
    if (!untyped.needsType) return { type, selected, steps };

    const { subgraph } = routes.typeSource(location, untyped);
    if (subgraph === undefined) {
      const message = `No subgraph can be asked for the type of this ${type}.`;
      steps.push({ kind: "fail", after: [], dataKeys: [keys.typename], message });
      return { type, selected, steps };
    }
    const cases = untyped.rest.map(([each, fields]): Case => {
      const typed = plannerAt(routes.afterTypeLookup(each, subgraph, location), fields);
      for (const [line, field] of typed.selected.get(location) ?? []) selected.set(line, field);
      const own = typed.selected.get(routes.locations.of(subgraph, each)) ?? new Map();
      return { type: each, selected: own, steps: typed.steps };
    });
    const key = routes.keyInto(position, subgraph, type);
    const lookup = planner.lookups.add(
      { subgraph, type, key, requires: [], contextArguments: [] },
      planner.addInputs(key),
      byType(routes.locations.of(subgraph, type), cases).join(" "),
      [
        keys.typename,
        ...cases.flatMap((each) => [...each.selected.values()].map(({ dataKey }) => dataKey)),
      ],
    );
    steps.push(...matchOf(cases, [lookup]));
    return { type, selected, steps };
  }

  /** A field that all the types select alike is written once, if the subgraph's interface has it. */
  function byType({ subgraph, type }: Location, cases: Case[]): string[] {
    const signatureOn = (parent: string, name: string) => {
      const field = supergraph.field(parent, name);
      const declared = field?.declarations.find((each) => each.subgraph === subgraph);
      return declared && !declared.isExternal && `${printType(declared.type)}(${field?.signature})`;
    };
    const coversAll = cases.length === supergraph.runtimeTypes(type, subgraph).length;
    const shared = [...((coversAll && cases[0]?.selected) || [])]
      .filter(([line, { name, directives }]) => {
        const signature = !directives && signatureOn(type, name);
        return (
          signature &&
          cases.every(
            (each) => each.selected.has(line) && signatureOn(each.type, name) === signature,
          )
        );
      })
      .map(([line]) => line);
    const fragments = cases.flatMap((each) => {
      const own = [...each.selected.keys()].filter((line) => !shared.includes(line));
      return own.length > 0 ? [`... on ${each.type}{${own.join(" ")}}`] : [];
    });
    return [typename, ...shared, ...fragments];
  }

  return planValue;
}

function matchOf(cases: Case[], after: number[] = []): Step[] {
  const byType = new Map(
    cases.flatMap(({ type, steps }) => (steps.length > 0 ? [[type, steps]] : [])),
  );
  return byType.size > 0 ? [{ kind: "match", after, byType }] : [];
}
