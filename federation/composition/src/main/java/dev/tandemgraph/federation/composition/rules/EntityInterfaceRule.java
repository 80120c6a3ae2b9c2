package dev.tandemgraph.federation.composition.rules;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.ValuePrinter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Implementations have their interface's keys, and an {@code @interfaceObject} has a key. */
final class EntityInterfaceRule {
  private EntityInterfaceRule() {}

  static void check(Subgraph subgraph, Problems problems) {
    for (Element carrier : subgraph.usage().elementsWith(FedDirective.KEY)) {
      if (carrier instanceof TypeDef implemented && implemented.kind == Kind.INTERFACE) {
        for (Applied key : subgraph.all(implemented, FedDirective.KEY)) {
          for (TypeDef type : subgraph.schema.possibleTypes(implemented)) {
            checkHasKey(subgraph, type, implemented, key, problems);
          }
        }
      }
    }
    for (Element type : subgraph.usage().elementsWith(FedDirective.INTERFACE_OBJECT)) {
      if (!subgraph.has(type, FedDirective.KEY)) {
        problems.add(
            Code.INTERFACE_OBJECT_USAGE_ERROR,
            type + " is an @interfaceObject without a @key.",
            "Give it a key of the interface that it stands for.",
            List.of(type.at));
      }
    }
  }

  private static void checkHasKey(
      Subgraph subgraph, TypeDef type, TypeDef implemented, Applied key, Problems problems) {
    Value fields = key.arguments().get("fields");
    String finding = "lacks";
    for (Applied own : subgraph.all(type, FedDirective.KEY)) {
      if (paths(subgraph, own).equals(paths(subgraph, key))) {
        if (key.isFalse("resolvable") || !own.isFalse("resolvable")) {
          return;
        }
        finding = "does not resolve";
        break;
      }
    }
    problems.add(
        Code.INTERFACE_KEY_NOT_ON_IMPLEMENTATION,
        "%s %s the key %s of its interface %s."
            .formatted(type, finding, ValuePrinter.print(fields), implemented),
        type.at,
        key.at());
  }

  /** The paths that a key selects, whatever their order. */
  private static Set<String> paths(Subgraph subgraph, Applied key) {
    Set<String> paths = new HashSet<>();
    addPaths("", subgraph.usage().fieldSet(key), paths);
    return paths;
  }

  private static void addPaths(String parent, List<Selection> selections, Set<String> paths) {
    for (Selection selection : selections) {
      String path =
          parent + "/" + (selection.field() != null ? selection.field() : "... " + selection.on());
      paths.add(path);
      addPaths(path, selection.children(), paths);
    }
  }
}
