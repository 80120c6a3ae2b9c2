package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.ArrayList;
import java.util.List;

/** Merges one field of an object type or an interface. */
final class FieldMerger {
  private FieldMerger() {}

  /**
   * Adds the merged field to its parent.
   *
   * @param everywhere whether every subgraph that has the type has the field
   */
  static void merge(Merge merge, TypeDef parent, List<Field> sources, boolean everywhere) {
    List<Field> resolving = withoutExternal(merge, sources);
    Field first = (resolving.isEmpty() ? sources : resolving).get(0);
    Field merged = new Field(parent, first.name, first.type, first.at);
    parent.fields.put(merged.name, merged);
    List<Field> abstracted = merge.abstractedFields(parent, merged.name);
    Overrides.resolve(merge, sources, abstracted);
    if (resolving.isEmpty() && withoutExternal(merge, abstracted).isEmpty()) {
      merge.problems.add(
          Code.EXTERNAL_MISSING_ON_BASE,
          merged + " is @external in " + Phrases.subgraphsOf(sources) + " and resolved nowhere.",
          sources);
      return;
    }
    Annotations.merge(merge, merged, resolving);
    CacheTags.merge(merge, merged, sources);
    InputMerger.mergeArguments(merge, merged, resolving);
    boolean sameType =
        TypeRefMerger.merge(merge, merged, resolving.isEmpty() ? sources : resolving);
    if (resolving.size() < sources.size()) {
      ExternalFields.check(merge, merged, sources, sameType);
    }
    if (!everywhere || !sameType || isSpecialSomewhere(merge, sources)) {
      for (Field source : sources) {
        OverrideRole overrideRole = merge.overrideRoles.get(source);
        if (overrideRole == null
            || !overrideRole.isFinal()
            || overrideRole.side() != OverrideRole.Side.OVERRIDDEN) {
          merge.join.field(merged, source, merge.owner(source), overrideRole, !sameType);
        }
      }
    }
    if (parent.kind == Kind.OBJECT) {
      FieldSharing.check(merge, merged, sources, abstracted);
    }
  }

  private static List<Field> withoutExternal(Merge merge, List<Field> sources) {
    List<Field> resolving = new ArrayList<>(sources.size());
    for (int i = 0; i < sources.size(); i++) {
      if (!merge.isExternal(sources.get(i))) {
        resolving.add(sources.get(i));
      }
    }
    return resolving;
  }

  /** Without join directives, a field is taken to be plainly resolved wherever its type is. */
  private static boolean isSpecialSomewhere(Merge merge, List<Field> sources) {
    for (Field source : sources) {
      Subgraph subgraph = merge.owner(source);
      if (merge.overrideRoles.containsKey(source)
          || subgraph.isExternal(source)
          || subgraph.has(source, FedDirective.REQUIRES)
          || subgraph.has(source, FedDirective.PROVIDES)) {
        return true;
      }
      for (Field argument : source.arguments.values()) {
        if (subgraph.has(argument, FedDirective.FROM_CONTEXT)) {
          return true;
        }
      }
    }
    return false;
  }
}
