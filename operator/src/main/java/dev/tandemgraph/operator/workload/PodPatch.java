package dev.tandemgraph.operator.workload;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.operator.kube.LeanSerialization;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's {@code podTemplate}, which is merged over a pod that Tandem generates. */
public record PodPatch(@Nullable ObjectNode patch) {
  private static final KubernetesSerialization JSON = LeanSerialization.create();
  private static final int MAX_PROBLEMS = 8;

  /** For a patch that has no {@link #problem}. */
  public PodTemplateSpec over(PodTemplateSpec generated) {
    if (patch == null) {
      return generated;
    }
    PodTemplateSpec merged =
        JSON.convertValue(
            StrategicMerge.merge(JSON.convertValue(generated, JsonNode.class), patch),
            PodTemplateSpec.class);
    if (merged.getSpec() != null) {
      restoreOrder(generated.getSpec().getInitContainers(), merged.getSpec().getInitContainers());
    }
    return merged;
  }

  /** Why the patch, which is at {@code field}, cannot be read or would break the pod. */
  public Optional<String> problem(String field, PodRules rules) {
    List<String> problems = patch == null ? List.of() : problems(patch, rules);
    return problems.isEmpty()
        ? Optional.empty()
        : Optional.of(
            problems.stream()
                .limit(MAX_PROBLEMS)
                .collect(joining("\n", field + " cannot be used:\n", "")));
  }

  private List<String> problems(ObjectNode patch, PodRules rules) {
    List<String> syntax = PatchSyntax.problems(patch);
    if (!syntax.isEmpty()) {
      return syntax;
    }
    try {
      return rules.brokenBy(over(rules.generated()));
    } catch (IllegalArgumentException e) {
      if (!(e.getCause() instanceof JsonMappingException unreadable)) {
        throw e;
      }
      // An index would be that of the merged list, and not of the user's.
      String place =
          unreadable.getPath().stream()
              .map(step -> step.getFieldName() == null ? "[]" : "." + step.getFieldName())
              .collect(joining());
      return List.of(place.replaceFirst("^\\.", "") + ": " + unreadable.getOriginalMessage());
    }
  }

  /** A merge takes its order from the patch, but each of Tandem's needs the one before it. */
  private static void restoreOrder(List<Container> generated, List<Container> merged) {
    List<String> names = generated.stream().map(Container::getName).toList();
    var inOrder =
        names.stream()
            .flatMap(name -> merged.stream().filter(each -> name.equals(each.getName())))
            .toList()
            .iterator();
    merged.replaceAll(each -> names.contains(each.getName()) ? inOrder.next() : each);
  }
}
