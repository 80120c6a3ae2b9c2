package dev.tandemgraph.federation.composition.satisfiability;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type in one subgraph, with the fields that a {@code @provides} added. A router is always at
 * one.
 */
final class SubgraphType {
  final SubgraphView view;
  final TypeDef type;
  final boolean isInterfaceObject;

  /** The same subgraph type with nothing provided. */
  final SubgraphType plain;

  /** Each provided path, with the field whose {@code @provides} it comes from. */
  private final Map<FieldSetPath, Field> provided;

  private @Nullable Map<Map<FieldSetPath, Field>, SubgraphType> variants;

  SubgraphType(SubgraphView view, TypeDef type) {
    this.view = view;
    this.type = type;
    this.isInterfaceObject = view.subgraph.isInterfaceObject(type);
    this.plain = this;
    this.provided = Map.of();
  }

  private SubgraphType(SubgraphType plain, Map<FieldSetPath, Field> provided) {
    this.view = plain.view;
    this.type = plain.type;
    this.isInterfaceObject = plain.isInterfaceObject;
    this.plain = plain;
    this.provided = provided;
  }

  boolean isPlain() {
    return provided.isEmpty();
  }

  /** The field of that name, if the subgraph can resolve it here. */
  @Nullable Field field(String name) {
    Field field = type.fields.get(name);
    return field != null && offers(field) ? field : null;
  }

  boolean offers(Field field) {
    return (view.resolves(field)
            && (type.kind == Kind.OBJECT || isPlainInEveryImplementation(field)))
        || provides(field);
  }

  private boolean isPlainInEveryImplementation(Field field) {
    for (TypeDef implementation : view.possibleTypes(type)) {
      Field own = implementation.fields.get(field.name);
      if (own == null || !view.resolves(own) || view.subgraph.has(own, FedDirective.REQUIRES)) {
        return false;
      }
    }
    return true;
  }

  private boolean provides(Field field) {
    for (FieldSetPath path : provided.keySet()) {
      if (!path.isCast && path.name.equals(field.name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the fields with subfields lead where the plain subgraph type's do. */
  boolean leadsWherePlainDoes() {
    if (isPlain()) {
      return true;
    }
    for (FieldSetPath path : provided.keySet()) {
      if (path.next != null) {
        return false;
      }
    }
    for (Field field : type.fields.values()) {
      if (view.subgraph.has(field, FedDirective.PROVIDES)) {
        return false;
      }
    }
    return true;
  }

  boolean hasOnlyLeaves() {
    for (Field field : type.fields.values()) {
      if (view.subgraph.schema.typeOf(field).kind.isComposite()) {
        return false;
      }
    }
    return type.kind == Kind.OBJECT;
  }

  /** Where a field with subfields leads. */
  SubgraphType after(Field field) {
    boolean provides = view.subgraph.has(field, FedDirective.PROVIDES) && keepsProvidesOf(field);
    return descend(view.subgraph.schema.typeOf(field), field.name, false, provides ? field : null);
  }

  private boolean keepsProvidesOf(Field field) {
    for (Field outer : provided.values()) {
      if (!view.providesOrder().isBefore(field, outer)) {
        return false;
      }
    }
    return view.resolves(field);
  }

  /** This subgraph type narrowed to an object type, or null if no value here has that type. */
  @Nullable SubgraphType cast(String name) {
    TypeDef target = view.possibleType(type, name);
    return target == null ? null : descend(target, name, true, null);
  }

  private SubgraphType descend(
      TypeDef target, String name, boolean isCast, @Nullable Field provider) {
    SubgraphType below = view.subgraphType(target);
    if (provider == null && provided.isEmpty()) {
      return below;
    }
    Map<FieldSetPath, Field> paths = new HashMap<>();
    if (provider != null) {
      for (FieldSetPath path : view.paths(provider, FedDirective.PROVIDES)) {
        below.addWithoutIdleCasts(path, provider, paths);
      }
    }
    for (Map.Entry<FieldSetPath, Field> entry : provided.entrySet()) {
      FieldSetPath path = entry.getKey();
      if (path.isCast == isCast && path.name.equals(name)) {
        below.addWithoutIdleCasts(path.next, entry.getValue(), paths);
      }
    }
    return paths.isEmpty() ? below : below.providing(paths);
  }

  private void addWithoutIdleCasts(
      @Nullable FieldSetPath path, Field provider, Map<FieldSetPath, Field> paths) {
    if (path != null
        && path.isCast
        && (path.name.equals(type.name) || type.interfaces.contains(path.name))) {
      addWithoutIdleCasts(path.next, provider, paths);
    } else if (path != null) {
      paths.put(path, provider);
    }
  }

  private SubgraphType providing(Map<FieldSetPath, Field> paths) {
    if (variants == null) {
      variants = new HashMap<>();
    }
    return variants.computeIfAbsent(paths, each -> new SubgraphType(this, each));
  }
}
