package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.language.schema.EnumValue;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.List;

/** Output enums merge by union and input enums by intersection; one that is both must match. */
final class EnumMerger {
  private EnumMerger() {}

  static void mergeAll(Merge merge) {
    for (TypeDef type : merge.supergraph.types.values()) {
      if (type.kind == Kind.ENUM && !merge.sourcesOf(type).isEmpty()) {
        merge(merge, type, merge.sourcesOf(type));
      }
    }
  }

  private static void merge(Merge merge, TypeDef type, List<TypeDef> types) {
    Field input = merge.enumInputs.get(type.name);
    Field output = merge.enumOutputs.get(type.name);
    if (input == null && output == null) {
      merge.problems.add(
          Code.UNUSED_ENUM_TYPE, "Nothing in the supergraph uses enum " + type + ".", types);
    }
    for (List<EnumValue> sources : Merge.group(types, source -> source.values).values()) {
      EnumValue value = new EnumValue(type, sources.get(0).name, sources.get(0).at);
      for (EnumValue source : sources) {
        merge.join.apply(value, "join__enumValue", source);
      }
      Annotations.merge(merge, value, sources);
      type.values.put(value.name, value);
      if (sources.size() == types.size()) {
        continue;
      }
      if (input == null) {
        merge.reportPartial(Code.INCONSISTENT_ENUM_VALUE_FOR_OUTPUT_ENUM, sources, types, "");
      } else if (!merge.isInaccessible(value) && output != null) {
        merge.reportPartial(
            Code.ENUM_VALUE_MISMATCH,
            sources,
            types,
            ", while " + input + " takes the enum and " + output + " returns it");
      } else if (!merge.isInaccessible(value)) {
        merge.reportPartial(
            Code.INCONSISTENT_ENUM_VALUE_FOR_INPUT_ENUM,
            sources,
            types,
            ", so the supergraph leaves it out");
        type.values.remove(value.name);
      }
    }
    if (type.values.isEmpty()) {
      merge.problems.add(
          Code.EMPTY_MERGED_ENUM_TYPE,
          "No value of " + type + " is in all of " + Phrases.subgraphsOf(types) + ".",
          types);
    }
  }
}
