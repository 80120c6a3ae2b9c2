package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.composition.merge.OverrideRole;
import dev.tandemgraph.federation.composition.problem.Phrases;
import dev.tandemgraph.federation.composition.subgraph.Subgraph;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A subgraph as a router sees it: without the fields that {@code @override} took away. */
final class SubgraphView {
  final Subgraph subgraph;

  private final Schema supergraph;
  private final Map<Field, OverrideRole> overrideRoles;
  private final Map<TypeDef, SubgraphType> subgraphTypes = new HashMap<>();
  private final Map<String, List<FieldSetPath>> paths = new HashMap<>();

  /** The types that have no fields left. They vanish, with the fields that return them. */
  private final Set<String> emptied = new HashSet<>();

  private @Nullable ProvidesOrder providesOrder;

  SubgraphView(
      Subgraph subgraph,
      Schema supergraph,
      Map<Field, OverrideRole> overrideRoles,
      boolean overridden) {
    this.subgraph = subgraph;
    this.supergraph = supergraph;
    this.overrideRoles = overrideRoles;
    TypeDef query = subgraph.schema.types.get(Root.QUERY.typeName);
    if (overridden || (query != null && query.fields.isEmpty())) {
      dropEmptiedTypes();
    }
  }

  private void dropEmptiedTypes() {
    for (int before = -1; before < emptied.size(); ) {
      before = emptied.size();
      for (TypeDef type : subgraph.schema.types.values()) {
        if (type.kind.isComposite() && isEmpty(type)) {
          emptied.add(type.name);
        }
      }
    }
  }

  private boolean isEmpty(TypeDef type) {
    for (Field field : type.fields.values()) {
      if (declares(field)) {
        return false;
      }
    }
    return emptied.containsAll(type.members);
  }

  SubgraphType subgraphType(TypeDef type) {
    SubgraphType subgraphType = subgraphTypes.get(type);
    if (subgraphType == null) {
      subgraphType = new SubgraphType(this, type);
      subgraphTypes.put(type, subgraphType);
    }
    return subgraphType;
  }

  List<TypeDef> possibleTypes(TypeDef type) {
    List<TypeDef> possible = subgraph.schema.possibleTypes(type);
    return emptied.isEmpty()
        ? possible
        : possible.stream().filter(each -> !emptied.contains(each.name)).toList();
  }

  /** The object type of that name, if a value of an abstract type can have it here. */
  @Nullable TypeDef possibleType(TypeDef type, String name) {
    TypeDef candidate = subgraph.schema.types.get(name);
    boolean possible =
        candidate != null
            && candidate.kind == Kind.OBJECT
            && (candidate.interfaces.contains(type.name) || type.members.contains(name))
            && !emptied.contains(name);
    return possible ? candidate : null;
  }

  boolean declares(Field field) {
    OverrideRole overrideRole = overrideRoles.get(field);
    boolean gone =
        overrideRole != null
            && overrideRole.isFinal()
            && overrideRole.side() == OverrideRole.Side.OVERRIDDEN;
    return !gone && (emptied.isEmpty() || !emptied.contains(field.type.name()));
  }

  /** Whether the subgraph resolves the field without the help of a {@code @provides}. */
  boolean resolves(Field field) {
    return declares(field)
        && !subgraph.isExternal(field)
        && (!isOverridden(field) || isInExtensionKey(field));
  }

  boolean isOverridden(Field field) {
    OverrideRole overrideRole = overrideRoles.get(field);
    return overrideRole != null && overrideRole.isFinal();
  }

  /** An overridden field counts as external, and an extension resolves its external key fields. */
  private boolean isInExtensionKey(Field field) {
    for (Element element : subgraph.usage().elementsWith(FedDirective.KEY)) {
      for (Applied key : subgraph.all(element, FedDirective.KEY)) {
        if ((key.block() != 0 || subgraph.has(element, FedDirective.EXTENDS))
            && element instanceof TypeDef type
            && subgraph.usage().targets(type, subgraph.usage().fieldSet(key)).contains(field)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The label of the progressive override that moves the field to or from this subgraph. */
  @Nullable String label(Field field) {
    OverrideRole overrideRole = overrideRoles.get(field);
    return overrideRole == null || subgraph.isExternal(field) ? null : overrideRole.label();
  }

  /** Whether the override labels, as set, leave the field to this subgraph. */
  boolean isEnabled(Field field, Map<String, Boolean> labels) {
    String label = label(field);
    return label == null
        || Objects.equals(labels.get(label), subgraph.has(field, FedDirective.OVERRIDE));
  }

  /** The paths of a field's {@code @requires} or {@code @provides}. */
  List<FieldSetPath> paths(Field field, FedDirective directive) {
    Applied applied = subgraph.first(field, directive);
    return applied == null ? List.of() : paths(applied);
  }

  List<FieldSetPath> paths(Applied directive) {
    return paths.computeIfAbsent(
        directive.text("fields"),
        text -> FieldSetPath.pathsOf(subgraph.usage().fieldSet(directive)));
  }

  ProvidesOrder providesOrder() {
    if (providesOrder == null) {
      providesOrder = new ProvidesOrder(this, supergraph);
    }
    return providesOrder;
  }

  /** Whether the subgraph resolves the fields of one of its keys, resolvable or not, itself. */
  boolean hasOwnKey(TypeDef type) {
    for (Applied key : subgraph.all(type, FedDirective.KEY)) {
      if (resolvesAll(subgraph.usage().targets(type, subgraph.usage().fieldSet(key)))) {
        return true;
      }
    }
    return false;
  }

  private boolean resolvesAll(List<Field> fields) {
    for (Field field : fields) {
      if (!resolves(field)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return Phrases.subgraphs(List.of(subgraph.name));
  }
}
