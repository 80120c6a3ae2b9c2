import { h } from "preact";
import { useEffect } from "preact/hooks";
import { graphList } from "tandem/graphs/list.js";
import { HistoryTab } from "tandem/history/tab.js";
import { sentence, useLive } from "tandem/live/api.js";
import { href, query, useRoute } from "tandem/live/route.js";
import { RolloutTab } from "tandem/rollout/tab.js";
import { SchemaTab } from "tandem/schema/tab.js";
import { el, show } from "tandem/ui/dom.js";
import { logo } from "tandem/ui/icons.js";
import { badge, empty, loading, notice } from "tandem/ui/parts.js";
import { UsageTab } from "tandem/usage/tab.js";

/** @import { Route } from "tandem/live/route.js" */
/** @import { LiveView } from "tandem/views" */

const TABS = [
  { name: "rollout", title: "Rollout", view: RolloutTab },
  { name: "history", title: "History", view: HistoryTab, needsRelease: true },
  { name: "schema", title: "Schema", view: SchemaTab, needsRelease: true, usage: "watch" },
  { name: "usage", title: "Usage", view: UsageTab, needsRelease: true, usage: "watch" },
];

/** @param {Route} route */
const tabOf = (route) => TABS.find((tab) => tab.name === route.tab);

function Dashboard() {
  const route = useRoute();
  useEffect(() => scrollTo(0, 0), [route.graph, route.tab, route.parameters.name]);
  return h(Page, { key: route.graph, route });
}

/** @param {{ route: Route }} props */
function Page({ route }) {
  const { graph, parameters } = route;
  const asked = graph
    ? { graph, rollout: parameters.name, usage: tabOf(route)?.usage }
    : { namespace: parameters.namespace };
  const { view, connected } = useLive(`/api/live${query(asked)}`);
  const label = view?.graph?.summary.outlook.label;
  useEffect(() => {
    document.title = [label, graph ?? "Graphs", "Tandem"].filter(Boolean).join(" · ");
  }, [graph, label]);
  const stale = !connected || view?.lost !== undefined;
  return [
    topBar(route, view, stale),
    el("div.alerts", { role: "alert" }, lostNotice(view, connected)),
    el(
      `main.${graph ? (tabOf(route)?.name ?? "missing") : "graphs"}-page`,
      view?.notices.map(({ title, detail }) => notice("WAITING", title, sentence(detail))),
      content(route, view, stale),
    ),
  ];
}

/** @type {(route: Route, view: LiveView | undefined, stale: boolean) => import("preact").ComponentChildren} */
function topBar({ graph, tab: chosen }, view, stale) {
  const [namespace, name] = graph?.split("/") ?? [];
  const tabs = TABS.map((tab) =>
    el("a", { href: href(graph, tab.name), "aria-current": tab.name === chosen ? "page" : undefined }, tab.title),
  );
  return el(
    "header.top",
    el("a.brand", { href: "#/", "aria-label": "Tandem: all graphs" }, logo(), el("span", "Tandem")),
    graph && el("h1.place", el("span.muted", `${namespace} / `), name),
    graph && el("nav", { "aria-label": "Views of the graph" }, tabs),
    el(
      "span.connection",
      { title: view?.server },
      stale
        ? badge("FAILED", "Offline")
        : view && !view.loading
          ? el("span.pulse", "Live")
          : el("span.muted", "Connecting…"),
    ),
  );
}

/** @type {(view: LiveView | undefined, connected: boolean) => import("preact").ComponentChildren} */
function lostNotice(view, connected) {
  const stale = "What you see may be out of date. The page keeps trying.";
  if (!connected) {
    return notice(
      "FAILED",
      "The connection to the dashboard is lost",
      `${stale} Is `,
      el("code", "tandem dashboard"),
      " still running?",
    );
  }
  return view?.lost && notice("FAILED", "The connection to the API server is lost", `${stale}\n${sentence(view.lost)}`);
}

/** @type {(route: Route, view: LiveView | undefined, stale: boolean) => import("preact").ComponentChildren} */
function content(route, view, stale) {
  const back = el("a", { href: "#/" }, "See all graphs");
  if (!view || view.loading) return !stale && loading("the cluster");
  if (!route.graph) return (!stale || view.graphs.length > 0) && graphList(view, route);
  if (!view.graph) {
    return view.notices.some(({ hides }) => hides) || stale
      ? el("p", back)
      : empty(`There is no Supergraph ${route.graph}`, "It appears here once it is applied. ", back);
  }
  const tab = tabOf(route);
  if (!tab) return empty("There is no such view", back);
  return tab.needsRelease && !view.graph.summary.release
    ? empty("No release has been live yet", view.graph.summary.outlook.message)
    : h(tab.view, { route, graph: view.graph, stale });
}

show(h(Dashboard, {}));
