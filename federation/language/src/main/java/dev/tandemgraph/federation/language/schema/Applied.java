package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Position;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One application of a directive.
 *
 * @param block 0 on a definition, otherwise the number of the extension it stands on
 */
public record Applied(String name, Map<String, Value> arguments, Position at, int block) {

  public Applied(String name, Map<String, Value> arguments, Position at) {
    this(name, arguments, at, 0);
  }

  /** The argument's value, if it is a string or an enum value. */
  public @Nullable String text(String argument) {
    return Values.text(arguments.get(argument));
  }

  public boolean isFalse(String argument) {
    return arguments.get(argument) instanceof Value.Bool bool && !bool.value();
  }

  public Applied with(String argument, Value value) {
    Map<String, Value> changed = new LinkedHashMap<>(arguments);
    changed.put(argument, value);
    return new Applied(name, changed, at, block);
  }
}
