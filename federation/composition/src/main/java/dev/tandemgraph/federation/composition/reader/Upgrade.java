package dev.tandemgraph.federation.composition.reader;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.composition.validity.Selections;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rewrites a Federation 1 subgraph in Federation 2, dropping what Federation 1 ignored. */
final class Upgrade {
  private final Subgraph subgraph;
  private final Schema schema;
  private final UpgradePlan plan;
  private final Problems problems;
  private final List<TypeDef> types = new ArrayList<>();

  Upgrade(Subgraph subgraph, UpgradePlan plan, Problems problems) {
    this.subgraph = subgraph;
    this.schema = subgraph.schema;
    this.plan = plan;
    this.problems = problems;
    for (TypeDef type : schema.types.values()) {
      if (type.kind.hasOutputFields()) {
        types.add(type);
      }
    }
  }

  static boolean isExtension(Subgraph subgraph, TypeDef type) {
    return !type.defined || subgraph.has(type, FedDirective.EXTENDS);
  }

  /** Each step sees what the steps before it left. */
  void run() {
    checkRootsAreDeclared();
    for (TypeDef type : types) {
      checkHasBase(type);
      quoteFieldSets(type, FedDirective.KEY);
      remove(type, FedDirective.EXTERNAL);
      for (Field field : type.fields.values()) {
        quoteFieldSets(field, FedDirective.REQUIRES);
        quoteFieldSets(field, FedDirective.PROVIDES);
        if (type.kind == Kind.INTERFACE || plan.keyFields().contains(field.coordinate())) {
          remove(field, FedDirective.EXTERNAL);
        }
      }
    }
    subgraph.analyze();
    for (TypeDef type : types) {
      dropIgnoredDirectives(type);
      if (isExtension(subgraph, type)) {
        turnIntoDefinition(type);
      }
    }
    subgraph.analyze();
    dropUnusedExternals();
    for (TypeDef type : types) {
      share(type);
      dropRepeatedTags(type);
    }
  }

  private void checkRootsAreDeclared() {
    if (schema.rootBlocks.keySet().equals(schema.roots.keySet())
        && !schema.rootBlocks.containsValue(0)) {
      problems.add(
          Code.INVALID_GRAPHQL,
          "A Federation 1 schema cannot name its root types only in extensions.",
          "Write \"schema\" in place of \"extend schema\".",
          List.of(schema.at));
    }
  }

  private void checkHasBase(TypeDef type) {
    if (plan.baseless().contains(type.name)) {
      problems.add(
          Code.EXTENSION_WITH_NO_BASE,
          type + " is extended in " + Phrases.subgraphOf(type) + " but defined nowhere.",
          type.at);
    }
  }

  /** Federation 1 took a bare name or a list of names for a field set. */
  private void quoteFieldSets(Element element, FedDirective role) {
    for (Applied applied : subgraph.all(element, role)) {
      List<String> parts = new ArrayList<>();
      for (Value part : Values.items(applied.arguments().get("fields"))) {
        parts.add(Values.text(part));
      }
      if (!parts.contains(null) && !(applied.arguments().get("fields") instanceof Value.Null)) {
        element.replace(applied, applied.with("fields", new Value.Text(String.join(" ", parts))));
      }
    }
  }

  private void dropIgnoredDirectives(TypeDef type) {
    if (type.kind == Kind.INTERFACE) {
      remove(type, FedDirective.KEY);
    }
    for (Field field : type.fields.values()) {
      keepExternalPart(field, FedDirective.REQUIRES, type);
      keepExternalPart(field, FedDirective.PROVIDES, schema.typeOf(field));
    }
  }

  private void keepExternalPart(Field field, FedDirective role, TypeDef target) {
    for (Applied applied : subgraph.all(field, role)) {
      List<Selection> written = subgraph.usage().fieldSet(applied);
      if (field.isOn(Kind.INTERFACE) || !target.kind.isComposite()) {
        field.unapply(applied);
      } else if (!written.isEmpty()
          && Selections.fault(schema, target, written) == null
          && !Selection.anyMatch(written, selection -> selection.alias() != null)) {
        List<Selection> kept = externalPart(target, written);
        if (kept.isEmpty()) {
          field.unapply(applied);
        } else if (!kept.equals(written)) {
          String text = Selection.print(List.copyOf(new LinkedHashSet<>(kept)));
          field.replace(applied, applied.with("fields", new Value.Text(text)));
        }
      }
    }
  }

  private List<Selection> externalPart(TypeDef type, List<Selection> selections) {
    List<Selection> kept = new ArrayList<>();
    for (Selection selection : selections) {
      Field field = selection.fieldIn(type);
      if (field != null && subgraph.usage().isExternalSomewhere(field)) {
        kept.add(selection);
      } else {
        List<Selection> children =
            externalPart(selection.innerType(type, schema), selection.children());
        if (!children.isEmpty()) {
          kept.add(selection.withChildren(children));
        }
      }
    }
    return kept;
  }

  private static void turnIntoDefinition(TypeDef type) {
    type.defined = true;
    for (Applied applied : List.copyOf(type.directives)) {
      type.replace(applied, new Applied(applied.name(), applied.arguments(), applied.at()));
    }
    for (Field field : type.fields.values()) {
      field.block = 0;
    }
  }

  private void dropUnusedExternals() {
    Set<String> referenced = new HashSet<>(schema.roots.values());
    for (TypeDef type : schema.types.values()) {
      referenced.addAll(type.members);
      type.fields.values().forEach(field -> referenced.add(field.type.name()));
    }
    Set<TypeDef> emptied = new LinkedHashSet<>();
    for (Field field : subgraph.usage().externalFields()) {
      if (!subgraph.usage().isNeeded(field) && field.parent instanceof TypeDef type) {
        type.fields.remove(field.name);
        if (type.fields.isEmpty() && !type.name.equals(Root.QUERY.typeName)) {
          emptied.add(type);
        }
      }
    }
    for (TypeDef type : emptied) {
      schema.types.remove(type.name);
      if (referenced.contains(type.name)) {
        problems.add(
            Code.TYPE_WITH_ONLY_UNUSED_EXTERNAL,
            type + " is in use, but all its fields are @external and unused.",
            type.at);
      }
    }
  }

  /** Federation 1 let any number of subgraphs resolve a field. */
  private void share(TypeDef type) {
    if (type.kind == Kind.OBJECT && !type.name.equals(Root.SUBSCRIPTION.typeName)) {
      shareIfPlanned(type);
      for (Field field : type.fields.values()) {
        shareIfPlanned(field);
      }
    }
  }

  private void shareIfPlanned(Element element) {
    if (plan.shared().contains(element.coordinate())
        && !subgraph.has(element, FedDirective.SHAREABLE)) {
      element.apply(new Applied(FedDirective.SHAREABLE.element, Map.of(), element.at));
    }
  }

  private void dropRepeatedTags(TypeDef type) {
    for (Field field : type.fields.values()) {
      for (Applied tag : subgraph.all(field, FedDirective.TAG)) {
        if (subgraph.has(field, FedDirective.EXTERNAL)
            && plan.repeatedTags().contains(UpgradePlan.tag(field, tag))) {
          field.unapply(tag);
        }
      }
    }
  }

  private void remove(Element element, FedDirective role) {
    for (Applied applied : subgraph.all(element, role)) {
      element.unapply(applied);
    }
  }
}
