package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Scopes or policies that grant access: any one of the alternatives, each needed in full. */
record Requirement(List<Set<String>> alternatives) {
  static final Requirement NONE = new Requirement(List.of(Set.of()));

  /** Combining requirements multiplies their alternatives. */
  static final int MAX_ALTERNATIVES = 1024;

  /** Requirements combine into more than {@link #MAX_ALTERNATIVES} alternatives. */
  static final class TooComplexException extends RuntimeException {
    private static final long serialVersionUID = 1;

    void report(Element element, Problems problems) {
      problems.add(
          Code.LIMIT_EXCEEDED,
          "The access requirements of %s combine into more than %d alternatives."
              .formatted(element, MAX_ALTERNATIVES),
          "Use fewer alternatives, or the same ones in every subgraph and implementation.",
          List.of(element.at));
    }
  }

  /** The requirement to meet every one of several lists of lists. */
  static Requirement allOf(List<Value> values) {
    Set<Requirement> distinct = new LinkedHashSet<>();
    for (Value value : values) {
      distinct.add(of(value));
    }
    return distinct.stream().reduce(Requirement::and).orElse(NONE);
  }

  private static Requirement of(Value value) {
    List<Set<String>> alternatives = new ArrayList<>();
    for (Value alternative : Values.items(value)) {
      Set<String> names = new TreeSet<>();
      for (Value name : Values.items(alternative)) {
        names.add(Objects.requireNonNullElse(Values.text(name), ValuePrinter.print(name)));
      }
      alternatives.add(names);
    }
    // In the order of their JSON texts, as other composers print them.
    alternatives.sort(
        Comparator.comparing(
            names -> names.isEmpty() ? "]" : "\"" + String.join("\",\"", names) + "\"]"));
    return alternatives.isEmpty() ? NONE : new Requirement(alternatives);
  }

  private Requirement and(Requirement other) {
    if ((long) alternatives.size() * other.alternatives.size() > MAX_ALTERNATIVES) {
      throw new TooComplexException();
    }
    List<Set<String>> products = new ArrayList<>();
    for (Set<String> mine : alternatives) {
      Cancellation.check();
      for (Set<String> theirs : other.alternatives) {
        Set<String> both = new TreeSet<>(mine);
        both.addAll(theirs);
        products.add(both);
      }
    }
    products.sort(Comparator.comparingInt(Set::size));
    Requirement minimal = new Requirement(new ArrayList<>());
    for (Set<String> product : products) {
      if (!minimal.isMetBy(product)) {
        minimal.alternatives.add(product);
      }
    }
    return minimal;
  }

  private boolean isMetBy(Set<String> held) {
    return alternatives.stream().anyMatch(held::containsAll);
  }

  /** Whether everyone who meets this requirement also meets the other. */
  boolean implies(Requirement other) {
    return alternatives.stream().allMatch(other::isMetBy);
  }

  Value toValue() {
    List<Value> lists = new ArrayList<>();
    for (Set<String> alternative : alternatives) {
      lists.add(new Value.Items(alternative.stream().<Value>map(Value.Text::new).toList()));
    }
    return new Value.Items(lists);
  }
}
