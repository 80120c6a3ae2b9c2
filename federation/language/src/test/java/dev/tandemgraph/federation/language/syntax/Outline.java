package dev.tandemgraph.federation.language.syntax;

import static java.util.Arrays.asList;

import dev.tandemgraph.federation.language.operation.Document;
import dev.tandemgraph.federation.language.operation.Selection;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** All that Tandem read, as plain collections. {@link ReferenceOutline} makes the same ones. */
final class Outline {
  private Outline() {}

  static Set<Object> of(Schema schema) {
    var all = new HashSet<Object>();
    schema.roots.forEach((root, type) -> all.add(element(schema, root.keyword, type)));
    for (var directive : schema.directiveDefs.values()) {
      all.add(
          element(
              directive,
              directive.repeatable,
              List.copyOf(directive.locations),
              each(directive.arguments.values(), Outline::field)));
    }
    for (var type : schema.types.values()) {
      var parts = new ArrayList<Object>(type.interfaces);
      parts.addAll(type.members);
      parts.addAll(each(type.fields.values(), Outline::field));
      parts.addAll(each(type.values.values(), Outline::element));
      all.add(element(type, type.kind.keyword, type.defined, parts));
    }
    return all;
  }

  static List<Object> of(Document document) {
    var operations = new ArrayList<Object>();
    for (var operation : document.operations()) {
      var variables = new HashSet<Object>();
      operation
          .variables()
          .forEach(
              (name, variable) ->
                  variables.add(
                      asList(
                          name,
                          variable.type().toString(),
                          value(variable.defaultValue()),
                          directives(variable.directives()))));
      operations.add(
          asList(
              operation.kind().keyword,
              operation.name(),
              variables,
              directives(operation.directives()),
              each(operation.selections(), Outline::selection)));
    }
    var fragments = new HashSet<Object>();
    document.fragments().forEach((name, body) -> fragments.add(asList(name, selection(body))));
    return List.of(operations, fragments);
  }

  private static Object selection(Selection selection) {
    return selection instanceof Selection.Spread spread
        ? asList(spread.name(), directives(spread.directives()))
        : asList(
            selection.field(),
            selection.alias(),
            selection.on(),
            entries(selection.arguments()),
            directives(selection.directives()),
            each(selection.children(), Outline::selection));
  }

  private static Object field(Field field) {
    return element(
        field,
        field.type.toString(),
        value(field.defaultValue),
        each(field.arguments.values(), Outline::field));
  }

  private static Object element(Element element, Object... more) {
    return asList(element.name, element.description, directives(element.directives), asList(more));
  }

  private static Object directives(List<Applied> directives) {
    return each(directives, applied -> asList(applied.name(), entries(applied.arguments())));
  }

  private static Object entries(Map<String, Value> entries) {
    return each(entries.entrySet(), entry -> asList(entry.getKey(), value(entry.getValue())));
  }

  private static Object value(Value value) {
    if (value instanceof Value.Items list) {
      return asList("list", each(list.items(), Outline::value));
    }
    return value instanceof Value.Struct object
        ? asList("object", entries(object.fields()))
        : value;
  }

  static <T> List<Object> each(Collection<T> items, Function<T, Object> outline) {
    return items.stream().map(outline).toList();
  }
}
