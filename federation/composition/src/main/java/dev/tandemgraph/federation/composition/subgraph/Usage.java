package dev.tandemgraph.federation.composition.subgraph;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.federation.composition.link.FedDirective;
import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Multimaps;
import dev.tandemgraph.federation.language.Names;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.syntax.FieldSetParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a subgraph's Federation directives bear on its fields. */
public final class Usage {
  private final Subgraph subgraph;
  private final Schema schema;
  private final Set<Field> external = new LinkedHashSet<>();
  private final Set<Field> provided = new HashSet<>();
  private final Set<Field> shareable = new HashSet<>();
  private final Set<Field> selected = new HashSet<>();
  private final Set<String> contextsRead = new HashSet<>();
  private final Map<String, List<Selection>> fieldSets = new HashMap<>();
  private final Map<String, List<Element>> elementsWith = new LinkedHashMap<>();

  Usage(Subgraph subgraph) {
    this.subgraph = subgraph;
    this.schema = subgraph.schema;
    for (Element element : schema.elements()) {
      for (int i = 0; i < element.directives.size(); i++) {
        List<Element> known = elementsWith.get(element.directives.get(i).name());
        if (known == null || !known.get(known.size() - 1).equals(element)) {
          Multimaps.add(elementsWith, element.directives.get(i).name(), element);
        }
      }
    }
    markExternal();
    markShareable();
    followKeys();
    followFieldDirectives();
    followContexts();
  }

  /** The elements that a Federation directive is applied to. */
  public List<Element> elementsWith(FedDirective directive) {
    return elementsWith.getOrDefault(subgraph.nameOf(directive), List.of());
  }

  /** The name of every directive that is applied somewhere. */
  public Set<String> appliedDirectives() {
    return elementsWith.keySet();
  }

  /** The parsed {@code fields} of a key, requires or provides; empty if they are malformed. */
  public List<Selection> fieldSet(Applied directive) {
    return directive.arguments().get("fields") instanceof Value.Text text
        ? fieldSets.getOrDefault(text.value(), List.of())
        : List.of();
  }

  public Set<Field> externalFields() {
    return external;
  }

  public boolean isExternal(Field field) {
    return external.contains(field);
  }

  /** Whether the subgraph never resolves the field, not even through a {@code @provides}. */
  public boolean isFullyExternal(Field field) {
    return external.contains(field) && !provided.contains(field);
  }

  public boolean isShareable(Field field) {
    return shareable.contains(field);
  }

  /** Whether a field set selects the field or an interface demands it. */
  public boolean isNeeded(Field field) {
    if (field.parent instanceof TypeDef type && type.kind == Kind.OBJECT) {
      for (String implemented : type.interfaces) {
        if (schema.field(implemented, field.name) != null) {
          return true;
        }
      }
    }
    return selected.contains(field);
  }

  /** Whether the field is external, or is an interface field with an external implementation. */
  public boolean isExternalSomewhere(Field field) {
    for (Field implementation : implementations(field)) {
      if (isExternal(implementation)) {
        return true;
      }
    }
    return isExternal(field);
  }

  /** The fields that a field set names at any depth. */
  public List<Field> named(@Nullable TypeDef type, List<Selection> selections) {
    List<Field> found = new ArrayList<>();
    collect(type, selections, found);
    return found;
  }

  /** The fields that a field set names at any depth, with those that implement them. */
  public List<Field> targets(@Nullable TypeDef type, List<Selection> selections) {
    List<Field> found = named(type, selections);
    for (Field field : List.copyOf(found)) {
      found.addAll(implementations(field));
    }
    return found;
  }

  /** Stops at the first unknown name, since the rest of such a field set has no meaning. */
  private boolean collect(@Nullable TypeDef type, List<Selection> selections, List<Field> found) {
    if (type == null) {
      return false;
    }
    for (Selection selection : selections) {
      String name = selection.field();
      String on = selection.on();
      TypeDef inner = on == null ? type : schema.type(on);
      if (name != null && !name.equals(Names.TYPENAME)) {
        Field field = type.fields.get(name);
        if (field == null) {
          return false;
        }
        found.add(field);
        inner = schema.type(field.type.name());
      }
      if (!collect(inner, selection.children(), found)) {
        return false;
      }
    }
    return true;
  }

  private List<Field> implementations(Field field) {
    if (!field.isOn(Kind.INTERFACE)) {
      return List.of();
    }
    List<Field> found = new ArrayList<>();
    for (TypeDef type : schema.possibleTypes((TypeDef) field.parent)) {
      Field implementation = type.fields.get(field.name);
      if (implementation != null) {
        found.add(implementation);
      }
    }
    return found;
  }

  /** Federation 1 ignores {@code @external} on a type. */
  private void markExternal() {
    for (Element element : elementsWith(FedDirective.EXTERNAL)) {
      if (element instanceof Field field) {
        external.add(field);
      } else if (!subgraph.legacy && element instanceof TypeDef type) {
        external.addAll(type.fields.values());
      }
    }
  }

  /** On a type, {@code @shareable} covers only the definition or extension that it stands on. */
  private void markShareable() {
    for (Element element : elementsWith(FedDirective.SHAREABLE)) {
      if (element instanceof Field field) {
        shareable.add(field);
      } else if (element instanceof TypeDef type) {
        for (Applied applied : subgraph.all(type, FedDirective.SHAREABLE)) {
          for (Field field : type.fields.values()) {
            if (field.block == applied.block()) {
              shareable.add(field);
            }
          }
        }
      }
    }
  }

  private void followKeys() {
    for (Element element : elementsWith(FedDirective.KEY)) {
      for (Applied key : subgraph.all(element, FedDirective.KEY)) {
        // By a habit from Federation 1, extensions call the key fields they resolve external.
        boolean extension = key.block() != 0 || subgraph.has(element, FedDirective.EXTENDS);
        for (Field field : follow(element instanceof TypeDef type ? type : null, key)) {
          shareable.add(field);
          if (extension && subgraph.has(field, FedDirective.EXTERNAL)) {
            external.remove(field);
          }
        }
      }
    }
  }

  private void followFieldDirectives() {
    for (Element element : elementsWith(FedDirective.REQUIRES)) {
      if (element instanceof Field field && field.parent instanceof TypeDef type) {
        follow(type, requireNonNull(subgraph.first(field, FedDirective.REQUIRES)));
      }
    }
    for (Element element : elementsWith(FedDirective.PROVIDES)) {
      if (element instanceof Field field) {
        for (Field target :
            follow(
                schema.type(field.type.name()),
                requireNonNull(subgraph.first(field, FedDirective.PROVIDES)))) {
          if (isExternal(target)) {
            provided.add(target);
            shareable.add(target);
          }
        }
      }
    }
  }

  private void followContexts() {
    for (Element argument : elementsWith(FedDirective.FROM_CONTEXT)) {
      ContextRead read = ContextRead.of(subgraph, argument);
      if (read != null) {
        contextsRead.add(read.context());
        for (TypeDef setter : contextSetters(read.context())) {
          selected.addAll(targets(setter, read.selectionsFor(setter, schema)));
        }
      }
    }
  }

  public boolean readsContext(String context) {
    return contextsRead.contains(context);
  }

  /** The types that set a context. */
  public List<TypeDef> contextSetters(String context) {
    List<TypeDef> setters = new ArrayList<>();
    for (Element element : elementsWith(FedDirective.CONTEXT)) {
      for (Applied applied : subgraph.all(element, FedDirective.CONTEXT)) {
        if (context.equals(applied.text("name")) && element instanceof TypeDef type) {
          setters.add(type);
        }
      }
    }
    return setters;
  }

  private List<Field> follow(@Nullable TypeDef type, Applied directive) {
    String text = directive.text("fields");
    if (text != null && !fieldSets.containsKey(text)) {
      fieldSets.put(text, withoutUnknownConditions(FieldSetParser.parseOrEmpty(text)));
    }
    List<Field> targets = targets(type, fieldSet(directive));
    selected.addAll(targets);
    return targets;
  }

  /** Federation reads a fragment on a type that the subgraph lacks as one without a condition. */
  private List<Selection> withoutUnknownConditions(List<Selection> selections) {
    List<Selection> known = new ArrayList<>(selections.size());
    for (Selection each : selections) {
      Cancellation.check();
      String on = each.on();
      if (on != null && schema.type(on) == null) {
        known.add(
            new Selection.Fragment(
                null, each.directives(), withoutUnknownConditions(each.children())));
      } else {
        known.add(
            each.children().isEmpty()
                ? each
                : each.withChildren(withoutUnknownConditions(each.children())));
      }
    }
    return known;
  }
}
