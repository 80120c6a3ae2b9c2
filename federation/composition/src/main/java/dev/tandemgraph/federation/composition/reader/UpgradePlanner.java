package dev.tandemgraph.federation.composition.reader;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Indexes the subgraphs of one composition, to plan the upgrade of those in Federation 1. */
public final class UpgradePlanner {
  private final Map<String, Integer> bases = new HashMap<>();
  private final Map<String, Integer> resolvers = new HashMap<>();
  private final Set<String> keyFields = new HashSet<>();
  private final Set<String> tags = new HashSet<>();
  private final Map<String, List<Element>> interfaceObjects = new HashMap<>();

  public UpgradePlanner(List<Subgraph> subgraphs) {
    Set<String> legacyTypes = new HashSet<>();
    for (Subgraph subgraph : subgraphs) {
      if (subgraph.legacy) {
        legacyTypes.addAll(subgraph.schema.types.keySet());
      }
    }
    for (Subgraph subgraph : subgraphs) {
      for (TypeDef type : subgraph.schema.types.values()) {
        if (legacyTypes.contains(type.name)) {
          index(subgraph, type);
        }
      }
    }
  }

  private void index(Subgraph subgraph, TypeDef type) {
    if (type.defined) {
      bases.merge(type.name, 1, Integer::sum);
    }
    if (!type.kind.hasOutputFields()) {
      return;
    }
    resolvers.merge(type.name, 1, Integer::sum);
    if (subgraph.isInterfaceObject(type)) {
      Multimaps.add(interfaceObjects, type.name, type);
    }
    Applied key = subgraph.first(type, FedDirective.KEY);
    if (key != null) {
      keyFields.addAll(ownFields(subgraph, type, key));
    }
    for (Field field : type.fields.values()) {
      if (!subgraph.usage().isFullyExternal(field)) {
        resolvers.merge(field.coordinate(), 1, Integer::sum);
      }
      if (!subgraph.isExternal(field)) {
        for (Applied tag : subgraph.all(field, FedDirective.TAG)) {
          tags.add(UpgradePlan.tag(field, tag));
        }
      }
    }
  }

  private static List<String> ownFields(Subgraph subgraph, TypeDef type, Applied key) {
    List<String> coordinates = new ArrayList<>();
    for (Field field : subgraph.usage().named(type, subgraph.usage().fieldSet(key))) {
      if (field.parent.equals(type)) {
        coordinates.add(field.coordinate());
      }
    }
    return coordinates;
  }

  public UpgradePlan plan(Subgraph subgraph) {
    UpgradePlan plan =
        new UpgradePlan(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
    for (TypeDef type : subgraph.schema.types.values()) {
      if (!type.kind.hasOutputFields()) {
        continue;
      }
      boolean extension = Upgrade.isExtension(subgraph, type);
      if (extension && !subgraph.schema.isRoot(type) && !others(bases, type, type.defined)) {
        plan.baseless().add(type.name);
      }
      boolean valueType = !subgraph.has(type, FedDirective.KEY) && !subgraph.schema.isRoot(type);
      if (valueType && others(resolvers, type, true)) {
        plan.shared().add(type.name);
      }
      if (extension) {
        for (Applied key : subgraph.all(type, FedDirective.KEY)) {
          plan.keyFields().addAll(ownFields(subgraph, type, key));
        }
      }
      for (Field field : type.fields.values()) {
        // An extension without a key goes by the first key of the others.
        if (extension
            && !subgraph.has(type, FedDirective.KEY)
            && keyFields.contains(field.coordinate())) {
          plan.keyFields().add(field.coordinate());
        }
        if (!valueType && others(resolvers, field, !subgraph.usage().isFullyExternal(field))) {
          plan.shared().add(field.coordinate());
        }
        for (Applied tag : subgraph.all(field, FedDirective.TAG)) {
          if (tags.contains(UpgradePlan.tag(field, tag))) {
            plan.repeatedTags().add(UpgradePlan.tag(field, tag));
          }
        }
      }
    }
    return plan;
  }

  private static boolean others(Map<String, Integer> counts, Element own, boolean countedItself) {
    return counts.getOrDefault(own.coordinate(), 0) > (countedItself ? 1 : 0);
  }

  /**
   * A key on an interface meant nothing in Federation 1, so no {@code @interfaceObject} can rely on
   * it.
   */
  public void checkInterfaceKeys(Subgraph subgraph, Problems problems) {
    for (Element carrier : subgraph.usage().elementsWith(FedDirective.KEY)) {
      List<Element> standIns = interfaceObjects.get(carrier.name);
      if (standIns != null && carrier instanceof TypeDef type && type.kind == Kind.INTERFACE) {
        problems.add(
            Code.INTERFACE_OBJECT_USAGE_ERROR,
            "%s is an @interfaceObject in %s, but its key in %s is written in Federation 1."
                .formatted(type, Phrases.subgraphsOf(standIns), Phrases.subgraphOf(type)),
            "Move that subgraph to Federation v2.3 or later, or remove the key from its interface.",
            List.of(type.at, standIns.get(0).at));
      }
    }
  }
}
