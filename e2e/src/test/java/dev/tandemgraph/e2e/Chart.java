package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the chart makes of some values, without installing it. */
record Chart(List<JsonNode> objects) {

  static Chart with(String... helmArgs) {
    var yaml =
        Cluster.helm(
                "template", "tandem", "charts/tandem", "--namespace", Cluster.OPERATOR_NAMESPACE)
            .with(helmArgs)
            .output();
    return new Chart(
        Stream.of(yaml.split("(?m)^---$"))
            .map(Json::parseYaml)
            .filter(object -> object.has("kind"))
            .toList());
  }

  List<JsonNode> all(String kind) {
    return objects.stream().filter(object -> object.path("kind").asText().equals(kind)).toList();
  }

  /** The pods of a namespace that a label selector picks. */
  static List<JsonNode> pods(String namespace, JsonNode selector) {
    var labels =
        Stream.concat(
                selector.path("matchLabels").properties().stream()
                    .map(label -> label.getKey() + "=" + label.getValue().asText()),
                selector.path("matchExpressions").valueStream().map(Chart::requirement))
            .collect(Collectors.joining(","));
    return Cluster.kubectl("get", "pods", "--namespace", namespace, "--selector", labels, "-ojson")
        .json()
        .path("items")
        .valueStream()
        .filter(pod -> !pod.path("metadata").has("deletionTimestamp"))
        .toList();
  }

  private static String requirement(JsonNode expression) {
    return "%s %s (%s)"
        .formatted(
            expression.path("key").asText(),
            expression.path("operator").asText().toLowerCase(Locale.ROOT),
            expression
                .path("values")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.joining(",")));
  }

  static int port(JsonNode pod, String name) {
    return pod.at("/spec/containers/0/ports")
        .valueStream()
        .filter(port -> port.path("name").asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(Json.name(pod) + " has no port " + name))
        .path("containerPort")
        .asInt();
  }
}
