package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.List;

/** An {@code @external} field must repeat the merged field, and add nothing to it. */
final class ExternalFields {
  private ExternalFields() {}

  static void check(Merge merge, Field merged, List<Field> sources, boolean sameType) {
    for (Field source : sources) {
      if (!merge.isExternal(source)) {
        continue;
      }
      checkNoMergedDirective(merge, source);

      if (!source.type.equals(merged.type)
          && (sameType || !merge.supergraph.isSubtype(source.type, merged.type))) {
        differs(
            merge,
            Code.EXTERNAL_TYPE_MISMATCH,
            source,
            merged,
            "the type " + source.type,
            "the type " + merged.type);
      }
      for (Field wanted : merged.arguments.values()) {
        checkArgument(merge, source, wanted);
      }
    }
  }

  private static void checkArgument(Merge merge, Field source, Field wanted) {
    Field argument = source.arguments.get(wanted.name);
    if (argument == null) {
      differs(
          merge,
          Code.EXTERNAL_ARGUMENT_MISSING,
          source,
          wanted,
          "no argument " + wanted.name,
          "that argument");
      return;
    }
    if (!merge.supergraph.isSubtype(wanted.type, argument.type)) {
      differs(
          merge,
          Code.EXTERNAL_ARGUMENT_TYPE_MISMATCH,
          argument,
          wanted,
          "the type " + argument.type,
          "the type " + wanted.type);
    }
    if (!Values.same(argument.defaultValue, wanted.defaultValue)) {
      differs(
          merge,
          Code.EXTERNAL_ARGUMENT_DEFAULT_MISMATCH,
          argument,
          wanted,
          InputMerger.describeDefault(argument),
          InputMerger.describeDefault(wanted));
    }
  }

  private static void differs(
      Merge merge, Code code, Field external, Field merged, String has, String wanted) {
    merge.problems.add(
        code,
        "Where it is @external, in "
            + Phrases.subgraphOf(external)
            + ", "
            + external
            + " has "
            + has
            + "; where it is resolved it has "
            + wanted
            + ".",
        external.at,
        merged.at);
  }

  private static void checkNoMergedDirective(Merge merge, Field source) {
    for (Applied applied : source.directives) {
      if (Annotations.isMerged(merge, source, applied)) {
        merge.problems.add(
            Code.MERGED_DIRECTIVE_APPLICATION_ON_EXTERNAL,
            source
                + " is @external in "
                + Phrases.subgraphOf(source)
                + ", so it cannot have @"
                + applied.name()
                + " there.",
            applied.at());
      }
    }
  }
}
