package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.schema.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A query with one selection at each level, known by its last step. */
final class QueryPath {
  final @Nullable QueryPath parent;

  /** A field of the API, the object type of a type condition, or the root type. */
  final Element step;

  /** The override labels that the search holds fixed from here on. */
  final Map<String, Boolean> labels;

  QueryPath(@Nullable QueryPath parent, Element step, Map<String, Boolean> labels) {
    this.parent = parent;
    this.step = step;
    this.labels = labels;
  }

  /** The steps, starting with the root type. */
  List<QueryPath> fromRoot() {
    List<QueryPath> steps = new ArrayList<>();
    for (QueryPath queryPath = this; queryPath != null; queryPath = queryPath.parent) {
      steps.add(queryPath);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The value that the query assumes for each label; null if it assumes both for some label. */
  @Nullable Map<String, Boolean> assumedLabels() {
    Map<String, Boolean> assumed = new TreeMap<>();
    for (QueryPath queryPath = this; queryPath != null; queryPath = queryPath.parent) {
      for (Map.Entry<String, Boolean> label : queryPath.labels.entrySet()) {
        Boolean other = assumed.put(label.getKey(), label.getValue());
        if (other != null && !other.equals(label.getValue())) {
          return null;
        }
      }
    }
    return assumed;
  }
}
