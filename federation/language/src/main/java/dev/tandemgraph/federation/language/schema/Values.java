package dev.tandemgraph.federation.language.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares and inspects literals. */
public final class Values {
  private Values() {}

  /** The text of a string or an enum value: Federation accepts either spelling for the other. */
  public static @Nullable String text(@Nullable Value value) {
    if (value instanceof Value.Text text) {
      return text.value();
    }
    return value instanceof Value.Symbol symbol ? symbol.name() : null;
  }

  /** The value as a list, where a lone value stands for a list of one. */
  public static List<Value> items(@Nullable Value value) {
    if (value == null || value instanceof Value.Null) {
      return List.of();
    }
    return value instanceof Value.Items list ? list.items() : List.of(value);
  }

  public static boolean same(@Nullable Value a, @Nullable Value b) {
    return a == null ? b == null : (b != null && identity(a).equals(identity(b)));
  }

  /** A plain object that is equal for literals that mean the same, to use as a key. */
  public static Object identity(Value value) {
    String text = text(value);
    if (text != null) {
      return text;
    }
    if (value instanceof Value.Numeric number) {
      return number.value() + 0.0; // Turns -0 into 0.
    }
    if (value instanceof Value.Items list) {
      List<Object> items = new ArrayList<>();
      for (Value item : list.items()) {
        items.add(identity(item));
      }
      return items;
    }
    if (value instanceof Value.Struct struct) {
      Map<String, Object> fields = new HashMap<>();
      for (Map.Entry<String, Value> field : struct.fields().entrySet()) {
        fields.put(field.getKey(), identity(field.getValue()));
      }
      return fields;
    }
    return value instanceof Value.Bool bool ? bool.value() : Value.NULL;
  }
}
