import { requestError } from "../../operations/errors.ts";
import type { Planning } from "../plan/planning.ts";
import { type Location, positionOf } from "../plan/positions.ts";

/**
 * Composition checks the fields of object types only, so it lets through two kinds of field that no
 * subgraph can answer for an interface. Other routers refuse them, and the public audit expects that.
 */
export function checkInterfaceField(
  { supergraph, routes, fieldSets }: Planning,
  type: string,
  name: string,
  locations: readonly Location[],
): void {
  const isBehindUnresolvableKey = ({ subgraph }: Location) =>
    supergraph.possibleTypes(type).length === 0 &&
    supergraph.field(type, name)?.declarations.every((source) => {
      const there = supergraph.subgraphsOf(type).get(source.subgraph);
      return source.subgraph !== subgraph && there?.isInterfaceObject && there.keys.length === 0;
    });
  const isKeyThatItLacks = (location: Location) => {
    const position = positionOf(location.type, [location]);
    const keys = supergraph.subgraphsOf(location.type).get(location.subgraph)?.keys ?? [];
    return (
      keys.some((key) => fieldSets.of(location.type, key).some((field) => field.name === name)) &&
      routes.inPlace(position, name).length + routes.byLookup(position, name).length === 0 &&
      routes.canOccur(location.type, locations)
    );
  };
  const cannotAnswer = (location: Location) =>
    isBehindUnresolvableKey(location) || routes.locations.narrowed(location).some(isKeyThatItLacks);

  if (locations.length > 0 && locations.every(cannotAnswer)) {
    const message = `No subgraph can be asked for ${type}.${name} here. Select it on each object type.`;
    throw requestError(400, "QUERY_PLANNING_FAILED", message);
  }
}
