package dev.tandemgraph.federation.composition.problem;

import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** Words that many messages share. */
public final class Phrases {
  private static final int MAX_LISTED = 5;

  private Phrases() {}

  /** Names the subgraphs that the elements are written in. */
  public static String subgraphsOf(Collection<? extends Element> elements) {
    Set<String> names = new LinkedHashSet<>();
    for (Element element : elements) {
      names.add(element.at.source());
    }
    return subgraphs(names);
  }

  /** The element's name at the start of a sentence. */
  public static String subject(Element element) {
    return element instanceof Schema ? "The schema" : element.coordinate();
  }

  public static String subgraphOf(Element element) {
    return subgraphs(List.of(element.at.source()));
  }

  public static String subgraphs(Collection<String> names) {
    List<String> quoted = new ArrayList<>();
    for (String name : names) {
      quoted.add("\"" + name + "\"");
    }
    return (names.size() == 1 ? "subgraph " : "subgraphs ") + list(quoted);
  }

  /** Says who declares what, as in {@code Int in subgraph "a"; ID in subgraph "b"}. */
  public static <E extends Element> String variants(List<E> elements, Function<E, String> aspect) {
    Map<String, List<E>> groups = new LinkedHashMap<>();
    for (E element : elements) {
      Multimaps.add(groups, aspect.apply(element), element);
    }
    StringJoiner text = new StringJoiner("; ");
    groups.forEach((variant, group) -> text.add(variant + " in " + subgraphsOf(group)));
    return text.toString();
  }

  /** Joins as in "a, b and c", and shortens a long list. */
  public static String list(Collection<String> words) {
    List<String> all = new ArrayList<>(words);
    if (all.size() > MAX_LISTED) {
      return String.join(", ", all.subList(0, MAX_LISTED))
          + " and "
          + (all.size() - MAX_LISTED)
          + " more";
    }
    if (all.size() < 2) {
      return all.isEmpty() ? "none" : all.get(0);
    }
    return String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
  }
}
