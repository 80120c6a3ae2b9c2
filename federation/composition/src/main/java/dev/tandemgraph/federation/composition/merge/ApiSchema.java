package dev.tandemgraph.federation.composition.merge;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.Links;
import dev.tandemgraph.federation.composition.problem.Code;
import dev.tandemgraph.federation.composition.problem.Problems;
import dev.tandemgraph.federation.language.schema.BuiltIns;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.EnumValue;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Parameterized;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Derives what clients see: the supergraph without linked or inaccessible elements. */
final class ApiSchema {
  private final @Nullable String inaccessible;

  private ApiSchema(@Nullable String inaccessible) {
    this.inaccessible = inaccessible;
  }

  static Schema of(Schema supergraph, Links links, @Nullable String inaccessible) {
    ApiSchema filter = new ApiSchema(inaccessible);
    Schema api = new Schema(supergraph.at);
    api.description = supergraph.description;
    for (TypeDef type : supergraph.types.values()) {
      if (!type.has(inaccessible) && links.origin(type.name) == null) {
        api.add(filter.type(type));
      }
    }
    for (TypeDef type : api.types.values()) {
      type.interfaces.retainAll(api.types.keySet());
      type.members.retainAll(api.types.keySet());
    }
    for (DirectiveDef directive : supergraph.directiveDefs.values()) {
      if (links.origin(directive.coordinate()) == null) {
        DirectiveDef copy = directive.copyAs(directive.name);
        copy.arguments = Map.of();
        filter.arguments(directive, copy);
        api.add(copy);
      }
    }
    api.roots.putAll(supergraph.roots);
    api.roots.values().retainAll(api.types.keySet());
    api.indexImplementations();
    return api;
  }

  /** The types of linked specifications are left out, so no visible field may have one. */
  static void checkUsesNoLinkedType(Schema api, Links links, Problems problems) {
    for (Element element : api.elements()) {
      if (element instanceof Field field && api.type(field.type.name()) == null) {
        problems.add(
            Code.REFERENCED_INACCESSIBLE,
            "%s has the type %s, which belongs to %s and is hidden from clients."
                .formatted(
                    field,
                    field.type.name(),
                    requireNonNull(links.origin(field.type.name())).link().identity()),
            "Use a type that no @link imports.",
            List.of(field.at));
      }
    }
  }

  private TypeDef type(TypeDef type) {
    TypeDef copy = annotate(new TypeDef(type.kind, type.name, type.at), type);
    copy.interfaces.addAll(type.interfaces);
    copy.members.addAll(type.members);
    for (Field field : type.fields.values()) {
      if (!field.has(inaccessible)) {
        copy.fields.put(field.name, field(field, copy));
      }
    }
    for (EnumValue value : type.values.values()) {
      if (!value.has(inaccessible)) {
        copy.values.put(value.name, annotate(new EnumValue(copy, value.name, value.at), value));
      }
    }
    return copy;
  }

  private Field field(Field field, Element parent) {
    Field copy = annotate(new Field(parent, field.name, field.type, field.at), field);
    copy.defaultValue = field.defaultValue;
    if (!field.arguments.isEmpty()) {
      arguments(field, copy);
    }
    return copy;
  }

  private void arguments(Parameterized owner, Parameterized copy) {
    for (Field argument : owner.arguments.values()) {
      if (!argument.has(inaccessible)) {
        copy.addArgument(field(argument, copy));
      }
    }
  }

  private static <E extends Element> E annotate(E copy, Element original) {
    copy.description = original.description;
    for (int i = 0; i < original.directives.size(); i++) {
      if (BuiltIns.directive(original.directives.get(i).name()) != null) {
        copy.apply(original.directives.get(i));
      }
    }
    return copy;
  }
}
