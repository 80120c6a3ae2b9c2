package dev.tandemgraph.federation.composition.merge;

import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.TypeRef;
import dev.tandemgraph.federation.language.schema.Value;
import dev.tandemgraph.federation.language.schema.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Combines differing applications of a cost or access directive into one that honours them all. */
final class Strictest {
  private Strictest() {}

  static Applied of(List<Applied> applications, DirectiveDef definition) {
    Map<String, Value> arguments = new LinkedHashMap<>();
    for (Field argument : definition.arguments.values()) {
      List<Value> values = new ArrayList<>();
      for (Applied applied : applications) {
        Value value = applied.arguments().getOrDefault(argument.name, argument.defaultValue);
        if (value != null && !(value instanceof Value.Null)) {
          values.add(value);
        }
      }
      if (!values.isEmpty()) {
        arguments.put(argument.name, combine(argument.type, values));
      }
    }
    return new Applied(definition.name, arguments, applications.get(0).at());
  }

  private static Value combine(TypeRef type, List<Value> values) {
    TypeRef item = type.item();
    if (item != null) {
      return item.item() != null ? Requirement.allOf(values).toValue() : union(values);
    }
    Value result = values.get(0);
    for (Value value : values) {
      boolean larger =
          value instanceof Value.Numeric a
              && result instanceof Value.Numeric b
              && a.value() > b.value();
      if (larger || (value instanceof Value.Bool flag && !flag.value())) {
        result = value;
      }
    }
    return result;
  }

  private static Value union(List<Value> lists) {
    Set<Value> union = new LinkedHashSet<>();
    for (Value list : lists) {
      union.addAll(Values.items(list));
    }
    return new Value.Items(List.copyOf(union));
  }
}
