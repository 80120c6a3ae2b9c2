package dev.tandemgraph.cli.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.preview.PreviewStatus;
import dev.tandemgraph.api.preview.PreviewSubgraph;
import dev.tandemgraph.cli.status.Outlook;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Preview, without its spec.
 *
 * @param graph as namespace/name
 * @param findings what failed without stopping it
 */
record PreviewView(
    String graph,
    String namespace,
    String name,
    Outlook.Urgency urgency,
    String reason,
    String message,
    List<String> subgraphs,
    @Nullable String url,
    @Nullable Instant expiresAt,
    List<String> findings) {

  static PreviewView of(Preview preview) {
    var spec = preview.getSpec();
    var status = preview.getStatus();
    var ready = Conditions.ready(status.conditions());
    var findings = new ArrayList<String>();
    var check = status.check();
    if (check != null && !check.passed()) {
      findings.add(check.message());
    }
    status.tests().stream()
        .filter(test -> test.state() == PreviewStatus.Test.State.FAILED)
        .forEach(
            test ->
                findings.add(
                    "Test %s failed. %s"
                        .formatted(test.name(), requireNonNullElse(test.message(), ""))));
    return new PreviewView(
        spec == null ? "" : preview.graphNamespace() + "/" + spec.supergraph().name(),
        preview.getMetadata().getNamespace(),
        preview.getMetadata().getName(),
        Conditions.isTrue(status.conditions(), "Ready")
            ? Outlook.Urgency.FINE
            : Conditions.isTrue(status.conditions(), "Stalled")
                ? Outlook.Urgency.FAILED
                : Outlook.Urgency.RUNNING,
        ready.map(Condition::getReason).orElse("Pending"),
        ready.map(Condition::getMessage).orElse("The operator has not seen it yet."),
        spec == null ? List.of() : spec.subgraphs().stream().map(PreviewSubgraph::name).toList(),
        status.url(),
        status.expiresAt(),
        findings);
  }
}
