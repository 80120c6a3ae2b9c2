package dev.tandemgraph.operator.candidate;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A value that fits no alternative of an {@code anyOf} gets errors from all of them. This keeps
 * those of the alternative that the user most likely meant, as the router does.
 */
final class Alternatives {
  private static final Set<String> ABOUT_KEYS = Set.of("additionalProperties", "required");

  /** One {@code anyOf} applied to one value, by the paths to both. */
  private record AnyOf(List<Object> rule, List<Object> value) {
    /** Whether the alternative wants another kind of value altogether. */
    boolean isMissedBy(Error error) {
      return error.getInstanceLocation().getNameCount() == value.size()
          && !ABOUT_KEYS.contains(error.getKeyword());
    }
  }

  private Alternatives() {}

  static List<Error> likeliest(List<Error> errors) {
    return likeliest(errors, 0);
  }

  private static List<Error> likeliest(List<Error> errors, int from) {
    return errors.stream().collect(groupingBy(error -> firstAnyOf(error, from))).entrySet().stream()
        .flatMap(
            group ->
                group
                    .getKey()
                    .map(anyOf -> closest(anyOf, group.getValue()))
                    .orElse(group.getValue())
                    .stream())
        .toList();
  }

  private static List<Error> closest(AnyOf anyOf, List<Error> errors) {
    int index = anyOf.rule().size();
    var byAlternative =
        errors.stream()
            .collect(
                groupingBy(
                    error -> error.getEvaluationPath().getName(index),
                    LinkedHashMap::new,
                    toList()));
    return byAlternative.values().stream()
        .map(alternative -> likeliest(alternative, index))
        .filter(alternative -> alternative.stream().noneMatch(anyOf::isMissedBy))
        .min(comparingInt(Alternatives::distance))
        .orElse(errors);
  }

  private static int distance(List<Error> errors) {
    return errors.stream().mapToInt(it -> ABOUT_KEYS.contains(it.getKeyword()) ? 10 : 1).sum();
  }

  private static Optional<AnyOf> firstAnyOf(Error error, int from) {
    List<Object> rule = steps(error.getEvaluationPath());
    int depth = 0;
    for (int at = 0; at < rule.size(); at++) {
      Object keyword = rule.get(at);
      if (keyword.equals("anyOf") && at >= from && at + 1 < rule.size()) {
        return Optional.of(
            new AnyOf(
                rule.subList(0, at + 1), steps(error.getInstanceLocation()).subList(0, depth)));
      }
      if (keyword.equals("properties") || keyword.equals("patternProperties")) {
        depth++;
        at++;
      } else if (keyword.equals("items")) {
        depth++;
      }
    }
    return Optional.empty();
  }

  static List<Object> steps(NodePath path) {
    return IntStream.range(0, path.getNameCount()).mapToObj(path::getElement).toList();
  }
}
