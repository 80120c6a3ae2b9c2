import type { Field } from "../normalize/selection.ts";
import type { Location, Position } from "./positions.ts";
import { IMPOSSIBLE, type Route, type Routes } from "./routes.ts";

/** A field, or a piece of one, and its quickest routes, those that serve most of it first. */
export interface Candidates {
  field: Field;
  routes: Route[];
}

export interface Preferences {
  /** Rounds to add for a route that stays in this location. */
  penaltyFor(location: Location): number;
  /** A root field that has effects is asked of one subgraph only. */
  mayDivide: boolean;
}

/** The field whole if some route serves all of it, and otherwise its pieces. */
export function candidatesFor(
  routes: Routes,
  position: Position,
  field: Field,
  preferences: Preferences,
): Candidates[] {
  const penaltyOf = ({ inPlace }: Route) => (inPlace ? preferences.penaltyFor(inPlace) : 0);
  const roundsBy = (route: Route) => penaltyOf(route) + routes.roundsBy(route, field);
  const inPlace = routes.inPlace(position, field.name);
  const [first] = inPlace;
  const isOnlySource = routes.isOnlySource(position, field.name) && first?.rounds === 0;
  // Any other route begins with a request, so it cannot do better than one round.
  if (first && penaltyOf(first) === 0 && (isOnlySource || roundsBy(first) <= 1))
    return [{ field, routes: [first] }];

  const all = [...inPlace, ...routes.byLookup(position, field.name)];
  if (all.length <= 1) return [{ field, routes: all }];
  const rounds = all.map(roundsBy);
  const least = Math.min(...rounds);
  const piecesAreBetter =
    (least === IMPOSSIBLE || field.selection?.isInput) && routes.roundsOf(position, field) < least;
  const pieces = piecesAreBetter && preferences.mayDivide ? routes.piecesOf(field) : [];
  if (pieces.length > 0)
    return pieces.flatMap((piece) => candidatesFor(routes, position, piece, preferences));
  const quickest = all.filter((_, index) => rounds[index] === least);
  quickest.sort((a, b) => routes.fieldsLeftBy(a, field) - routes.fieldsLeftBy(b, field));
  return [{ field, routes: quickest }];
}

/** Of equally quick routes, the one that adds the fewest requests. */
export function cheapest(
  { routes }: Candidates,
  others: readonly Candidates[],
  isAsked: (subgraph: string) => boolean,
): Route | undefined {
  const free =
    routes.find(({ inPlace }) => inPlace) ?? routes.find(({ source }) => isAsked(source.subgraph));
  if (free || routes.length <= 1) return free ?? routes[0];
  const shares = routes.map(
    ({ source }) =>
      others.filter((other) =>
        other.routes.some((route) => route.source.subgraph === source.subgraph),
      ).length,
  );
  return routes[shares.indexOf(Math.max(...shares))];
}
