package dev.tandemgraph.federation.composition.satisfiability;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One set of key fields of one type, with all the subgraphs that look the type up by it. */
final class Key {
  /** The fields in a standard order and layout. */
  final String fields;

  final List<FieldSetPath> paths;
  final List<SubgraphType> targets = new ArrayList<>();

  Key(String fields, List<FieldSetPath> paths) {
    this.fields = fields;
    this.paths = paths;
  }

  static String standardText(List<FieldSetPath> paths) {
    Set<String> sorted = new TreeSet<>();
    for (FieldSetPath path : paths) {
      sorted.add(path.toString());
    }
    return String.join(" ", sorted);
  }
}
