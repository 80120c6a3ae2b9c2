package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.TypeRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Outputs take the widest of their types, and inputs the narrowest. */
final class TypeRefMerger {
  private TypeRefMerger() {}

  /** Sets the merged type, and returns whether all sources have exactly that type. */
  static boolean merge(Merge merge, Field merged, List<Field> sources) {
    Field chosen = sources.get(0);
    boolean same = true;
    Field incompatible = null;
    for (int i = 1; i < sources.size(); i++) {
      Field other = sources.get(i);
      if (other.type.equals(chosen.type)) {
        continue;
      }
      same = false;
      if (isNarrower(merge, other, chosen)) {
        chosen = merged.isOutput() ? chosen : other;
      } else if (isNarrower(merge, chosen, other)) {
        chosen = merged.isOutput() ? other : chosen;
      } else {
        incompatible = other;
      }
    }
    TypeRef type = chosen.type;
    merged.type = type;
    TypeDef named = merge.supergraph.types.get(type.name());
    if (named != null && named.kind == Kind.ENUM) {
      (merged.isOutput() ? merge.enumOutputs : merge.enumInputs).putIfAbsent(named.name, merged);
    }
    if (!same) {
      report(merge, merged, sources, incompatible);
    }
    return same;
  }

  /** An {@code @interfaceObject} is an object type in its subgraph, and so has no subtypes. */
  private static boolean isNarrower(Merge merge, Field narrow, Field wide) {
    return merge.supergraph.isSubtype(narrow.type, wide.type)
        && (narrow.type.name().equals(wide.type.name())
            || merge.owner(wide).schema.typeOf(wide).kind.isAbstract());
  }

  private static void report(
      Merge merge, Field merged, List<Field> sources, @Nullable Field incompatible) {
    String types = merged + " is " + Phrases.variants(sources, source -> source.type.toString());
    if (incompatible != null) {
      merge.problems.add(
          merged.isArgument() ? Code.FIELD_ARGUMENT_TYPE_MISMATCH : Code.FIELD_TYPE_MISMATCH,
          types + ".",
          incompatible.at,
          sources.get(0).at);
    } else {
      merge.problems.add(
          merged.isArgument()
              ? Code.INCONSISTENT_BUT_COMPATIBLE_ARGUMENT_TYPE
              : Code.INCONSISTENT_BUT_COMPATIBLE_FIELD_TYPE,
          types + ". The supergraph uses " + merged.type + ".",
          sources);
    }
  }
}
