package dev.tandemgraph.federation.composition.contract;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.Contract;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Applies a contract by marking elements of the supergraph as inaccessible. */
public final class ContractFilter {
  private final Contract contract;
  private final @Nullable String tag;
  private final Map<String, Element> inSupergraph = new HashMap<>();

  /** {@code tag} is the supergraph's name for {@code @tag}, or null if no subgraph applies it. */
  public ContractFilter(Contract contract, Schema supergraph, @Nullable String tag) {
    this.contract = contract;
    this.tag = tag;
    for (Element element : supergraph.elements()) {
      inSupergraph.put(element.coordinate(), element);
    }
  }

  /**
   * Marks what the contract hides.
   *
   * @param api what clients would see without the contract
   * @param inaccessible the supergraph's name for {@code @inaccessible}
   */
  public void apply(Schema api, String inaccessible, Problems problems) {
    Visibility visibility = new Visibility(api);
    for (Element element : visibility.visible()) {
      if (!(element instanceof Schema)
          && (hasTag(element, contract.excludeTags()) || !isIncluded(element))) {
        visibility.hide(element);
      }
    }
    Cascade.run(visibility);
    ContractRules.check(visibility, problems);
    reportUnusedTags(problems);
    for (Element element : visibility.outermostHidden()) {
      original(element).apply(new Applied(inaccessible, Map.of(), element.at));
    }
  }

  /** Only output fields and unions need a tag; the rest is visible if something visible uses it. */
  private boolean isIncluded(Element element) {
    Set<String> tags = contract.includeTags();
    if (tags.isEmpty() || hasTag(element, tags)) {
      return true;
    }
    if (element instanceof Field field && field.isOutput()) {
      return hasTag(field.parent, tags);
    }
    return !(element instanceof TypeDef type && type.kind == Kind.UNION);
  }

  private boolean hasTag(Element element, Set<String> tags) {
    for (Applied applied : original(element).all(tag)) {
      if (tags.contains(String.valueOf(applied.text("name")))) {
        return true;
      }
    }
    return false;
  }

  private Element original(Element element) {
    return requireNonNull(inSupergraph.get(element.coordinate()));
  }

  /** Not an error: removing the last field that has a tag must not block a release. */
  private void reportUnusedTags(Problems problems) {
    Set<String> unused = new TreeSet<>(contract.includeTags());
    unused.addAll(contract.excludeTags());
    for (Element element : inSupergraph.values()) {
      if (!(element instanceof Schema)) {
        element.all(tag).forEach(applied -> unused.remove(String.valueOf(applied.text("name"))));
      }
    }
    for (String name : unused) {
      problems.add(
          Code.CONTRACT_TAG_UNUSED,
          "The contract names the tag \"" + name + "\", which nothing in the graph has.");
    }
  }
}
