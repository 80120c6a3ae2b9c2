package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Merges access requirements so that no route around them is left: an interface demands what its
 * implementations do, and an implementation what its {@code @interfaceObject} does.
 */
final class AccessControl {
  private AccessControl() {}

  static boolean governs(@Nullable FedDirective directive) {
    return directive != null && FedDirective.ACCESS_CONTROL.contains(directive);
  }

  static void merge(Merge merge) {
    for (FedDirective directive : FedDirective.ACCESS_CONTROL) {
      String name = merge.nameOf(directive);
      if (name != null) {
        for (TypeDef type : merge.supergraph.types.values()) {
          mergeType(merge, type, name);
        }
      }
    }
  }

  private static void mergeType(Merge merge, TypeDef type, String directive) {
    List<TypeDef> contributors = new ArrayList<>(List.of(type));
    if (type.kind == Kind.INTERFACE) {
      contributors.addAll(merge.supergraph.possibleTypes(type));
    }
    List<TypeDef> typeSources = new ArrayList<>();
    for (TypeDef contributor : contributors) {
      typeSources.addAll(merge.sourcesOf(contributor));
    }
    AppliedDirectives.merge(merge, type, directive, typeSources);

    Map<String, List<Field>> declared = Merge.group(typeSources, each -> each.fields);
    for (Field field : type.fields.values()) {
      Set<Field> sources = new LinkedHashSet<>(declared.getOrDefault(field.name, List.of()));
      for (TypeDef contributor : contributors) {
        sources.addAll(merge.abstractedFields(contributor, field.name));
      }
      AppliedDirectives.merge(merge, field, directive, List.copyOf(sources));
    }
  }
}
