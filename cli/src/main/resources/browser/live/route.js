import { useEffect, useState } from "preact/hooks";

/**
 * What the address says after its #, such as `#/shop/graph/schema?type=Review`.
 * @typedef {{ graph: string | undefined, tab: string, parameters: Record<string, string | undefined> }} Route
 */

/** @returns {Route} */
function current() {
  const [path = "", query] = location.hash.replace(/^#\/?/, "").split(/\?(.*)/);
  const [namespace, name, tab] = path.split("/");
  return {
    graph: name ? `${namespace}/${name}` : undefined,
    tab: tab || "rollout",
    parameters: Object.fromEntries(new URLSearchParams(query)),
  };
}

export function useRoute() {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    const follow = () => setRoute(current());
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

/** @param {Route["parameters"]} parameters those without a value are left out */
export function query(parameters) {
  const text = new URLSearchParams(
    Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  return text.size > 0 ? `?${text}` : "";
}

/** @type {(graph: string | undefined, tab: string, parameters?: Route["parameters"]) => string} */
export const href = (graph, tab, parameters = {}) => `#/${graph ? `${graph}/${tab}` : ""}${query(parameters)}`;

/** @type {(route: Route, changed: Route["parameters"]) => string} */
export const hrefWith = (route, changed) => href(route.graph, route.tab, { ...route.parameters, ...changed });

/**
 * Changes the address without a step in the browser's history.
 * @param {Route["parameters"]} changed
 */
export function setParameters(changed) {
  history.replaceState(null, "", hrefWith(current(), changed));
  dispatchEvent(new Event("hashchange"));
}
