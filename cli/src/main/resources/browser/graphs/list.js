import { href, setParameters } from "tandem/live/route.js";
import { el } from "tandem/ui/dom.js";
import { ago, count, firstOf } from "tandem/ui/format.js";
import { badge, empty, limited, matcher, meter, searchBox } from "tandem/ui/parts.js";

/** @import { Route } from "tandem/live/route.js" */
/** @import { GraphSummary, LiveView, Urgency } from "tandem/views" */

/** @type {{ title: string, urgencies: Urgency[] }[]} */
const GROUPS = [
  { title: "Needs attention", urgencies: ["FAILED", "WAITING"] },
  { title: "In progress", urgencies: ["RUNNING"] },
  { title: "Serving", urgencies: ["FINE", "IDLE"] },
];

/**
 * @param {LiveView} view
 * @param {Route} route
 */
export function graphList({ graphs, namespaces, server, notices }, { parameters }) {
  const search = parameters.q ?? "";
  const matches = matcher(search);
  const found = graphs.filter((graph) => matches(`${graph.namespace}/${graph.name}`));
  const where = namespaces
    ? `namespace${namespaces.length > 1 ? "s" : ""} ${firstOf(namespaces, 5)}`
    : "all namespaces";
  const groups = GROUPS.map(({ title, urgencies }) => ({
    title,
    members: found.filter((graph) => urgencies.includes(graph.outlook.urgency)),
  }));
  return [
    el(
      "div.heading",
      el(
        "div",
        el("h1.title", headline(graphs)),
        el("p.muted", `${count(graphs.length, "Supergraph")} in ${where}, at ${server}`),
      ),
      graphs.length > 0 && searchBox("Find a graph", search, (q) => setParameters({ q })),
    ),
    groups.map(
      ({ title, members }) =>
        members.length > 0 &&
        el(
          "section.group",
          el("h2", title, el("span.count", members.length)),
          limited(members, 100, (shown) => el("ul.card.graphs", shown.map(row))),
        ),
    ),
    graphs.length === 0
      ? !notices.some(({ hides }) => hides) &&
        empty("There are no Supergraphs here", "Apply one, and it appears on this page.")
      : found.length === 0 && empty("No graph matches", "The search looks at names and namespaces."),
    namespaces && otherNamespace(),
  ];
}

/** @param {GraphSummary[]} graphs */
function headline(graphs) {
  const among = (/** @type {Urgency[]} */ ...urgencies) =>
    graphs.filter((graph) => urgencies.includes(graph.outlook.urgency)).length;
  const pressing = among("FAILED", "WAITING");
  if (pressing > 0) return `${count(pressing, "graph")} ${pressing === 1 ? "needs" : "need"} attention`;
  return graphs.length === 0 ? "Graphs" : "No graph needs attention";
}

/** @param {GraphSummary} graph */
function row({ namespace, name, outlook, subgraphs, notLive, since, freeze, progress }) {
  const key = `${namespace}/${name}`;
  const facts = [count(subgraphs, "subgraph"), notLive > 0 && `${notLive} not live`, freeze && "frozen"];
  return el(
    "li",
    { key },
    el(
      "a",
      { href: href(key, "rollout", { name: progress && outlook.urgency !== "FAILED" ? undefined : outlook.rollout }) },
      el("span.name", el("strong", name), el("span.muted", namespace)),
      el("span.state", badge(outlook.urgency, outlook.label)),
      el("span.what", el("span", outlook.headline), el("span.muted", facts.filter(Boolean).join(" · "))),
      el(
        "span.when.muted",
        progress
          ? [
              progress.step > 0 && progress.step <= progress.steps && `Step ${progress.step} of ${progress.steps} · `,
              `canary ${progress.weight}%`,
              meter(progress.weight / 100),
            ]
          : since && ["Released ", ago(since)],
      ),
    ),
  );
}

/** Kubernetes cannot say in which namespaces a caller has rights. */
function otherNamespace() {
  const onSubmit = (/** @type {SubmitEvent & { currentTarget: HTMLFormElement }} */ event) => {
    event.preventDefault();
    setParameters({ namespace: String(new FormData(event.currentTarget).get("namespace")).trim() });
  };
  return el(
    "form.other",
    { onSubmit },
    el("label.muted", { for: "namespace" }, "Have you rights in another namespace?"),
    el("input", {
      id: "namespace",
      name: "namespace",
      placeholder: "Its name",
      pattern: "[a-z0-9]([\\-a-z0-9]*[a-z0-9])?",
    }),
    el("button", "Add it"),
  );
}
