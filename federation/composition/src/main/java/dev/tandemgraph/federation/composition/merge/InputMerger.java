package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Parameterized;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.ArrayList;
import java.util.List;

/** Merges arguments and input fields by intersection, so no subgraph gets what it does not know. */
final class InputMerger {

  private InputMerger() {}

  static void mergeArguments(
      Merge merge, Parameterized owner, List<? extends Parameterized> owners) {
    if (owners.size() == 1 && owners.get(0).arguments.isEmpty()) {
      return;
    }
    for (List<Field> sources :
        Merge.group(List.<Parameterized>copyOf(owners), each -> each.arguments).values()) {
      if (isContextual(merge, sources)) {
        continue;
      }
      if (sources.size() == owners.size()) {
        Field merged = mergeOne(merge, owner, sources);
        owner.addArgument(merged);
      } else {
        leaveOut(
            merge,
            sources,
            owners,
            Code.REQUIRED_ARGUMENT_MISSING_IN_SOME_SUBGRAPH,
            Code.INCONSISTENT_ARGUMENT_PRESENCE);
      }
    }
  }

  static void mergeFields(Merge merge, TypeDef type, List<TypeDef> types) {
    for (List<Field> sources : Merge.group(types, each -> each.fields).values()) {
      Field merged = mergeOne(merge, type, sources);
      boolean everywhere = sources.size() == types.size();
      if (!everywhere && !merge.isInaccessible(merged)) {
        leaveOut(
            merge,
            sources,
            types,
            Code.REQUIRED_INPUT_FIELD_MISSING_IN_SOME_SUBGRAPH,
            Code.INCONSISTENT_INPUT_OBJECT_FIELD);
        continue;
      }
      type.fields.put(merged.name, merged);
      boolean sameType = true;
      for (Field source : sources) {
        sameType &= source.type.equals(merged.type);
      }
      if (!everywhere || !sameType) {
        for (Field source : sources) {
          merge.join.field(merged, source, merge.owner(source), null, !sameType);
        }
      }
    }
    if (type.fields.isEmpty()) {
      merge.problems.add(
          Code.EMPTY_MERGED_INPUT_TYPE,
          "No field of " + type + " is in all of " + Phrases.subgraphsOf(types) + ".",
          types);
    }
  }

  private static Field mergeOne(Merge merge, Element parent, List<Field> sources) {
    Field first = sources.get(0);
    Field merged = new Field(parent, first.name, first.type, first.at);
    Annotations.merge(merge, merged, sources);
    TypeRefMerger.merge(merge, merged, sources);
    mergeDefault(merge, merged, sources);
    return merged;
  }

  private static void leaveOut(
      Merge merge,
      List<Field> sources,
      List<? extends Element> parents,
      Code ifRequired,
      Code ifOptional) {
    for (Field source : sources) {
      if (source.isRequired()) {
        merge.reportPartial(
            ifRequired, sources, parents, ", and " + Phrases.subgraphOf(source) + " requires it");
        return;
      }
    }
    merge.reportPartial(ifOptional, sources, parents, ", so the supergraph leaves it out");
  }

  /** The router fills a contextual argument, so clients never see it. */
  private static boolean isContextual(Merge merge, List<Field> sources) {
    List<Field> plain = new ArrayList<>(sources.size());
    for (Field source : sources) {
      if (!merge.owner(source).has(source, FedDirective.FROM_CONTEXT)) {
        plain.add(source);
      }
    }
    if (plain.size() == sources.size()) {
      return false;
    }
    for (Field source : plain) {
      merge.problems.add(
          source.isRequired()
              ? Code.CONTEXTUAL_ARGUMENT_NOT_CONTEXTUAL_IN_ALL_SUBGRAPHS
              : Code.CONTEXTUAL_ARGUMENT_HIDDEN,
          source
              + " comes from a context elsewhere, so "
              + Phrases.subgraphOf(source)
              + " would never be given it.",
          source.at);
    }
    return true;
  }

  private static void mergeDefault(Merge merge, Field merged, List<Field> sources) {
    boolean absentSomewhere = false;
    boolean conflicting = false;
    for (Field source : sources) {
      if (source.defaultValue == null) {
        absentSomewhere = true;
      } else if (merged.defaultValue == null) {
        merged.defaultValue = source.defaultValue;
      } else {
        conflicting |= !Values.same(merged.defaultValue, source.defaultValue);
      }
    }
    if (conflicting) {
      reportDefaults(
          merge,
          merged.isArgument()
              ? Code.FIELD_ARGUMENT_DEFAULT_MISMATCH
              : Code.INPUT_FIELD_DEFAULT_MISMATCH,
          sources);
    } else if (absentSomewhere && merged.defaultValue != null) {
      merged.defaultValue = null;
      reportDefaults(merge, Code.INCONSISTENT_DEFAULT_VALUE_PRESENCE, sources);
    }
  }

  private static void reportDefaults(Merge merge, Code code, List<Field> sources) {
    merge.problems.add(
        code,
        sources.get(0) + " has " + Phrases.variants(sources, InputMerger::describeDefault) + ".",
        sources);
  }

  static String describeDefault(Field field) {
    return field.defaultValue == null
        ? "no default"
        : "the default " + ValuePrinter.print(field.defaultValue);
  }
}
