package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.language.schema.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A query with one selection at each level, known by its last step. */
final class Trace {
  final @Nullable Trace parent;

  /** A field of the API, the object type of a type condition, or the root type. */
  final Element step;

  /** The override labels that the search holds fixed from here on. */
  final Map<String, Boolean> labels;

  Trace(@Nullable Trace parent, Element step, Map<String, Boolean> labels) {
    this.parent = parent;
    this.step = step;
    this.labels = labels;
  }

  /** The steps, starting with the root type. */
  List<Trace> fromRoot() {
    List<Trace> steps = new ArrayList<>();
    for (Trace trace = this; trace != null; trace = trace.parent) {
      steps.add(trace);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The value that the query assumes for each label; null if it assumes both for some label. */
  @Nullable Map<String, Boolean> assumedLabels() {
    Map<String, Boolean> assumed = new TreeMap<>();
    for (Trace trace = this; trace != null; trace = trace.parent) {
      for (Map.Entry<String, Boolean> label : trace.labels.entrySet()) {
        Boolean other = assumed.put(label.getKey(), label.getValue());
        if (other != null && !other.equals(label.getValue())) {
          return null;
        }
      }
    }
    return assumed;
  }
}
