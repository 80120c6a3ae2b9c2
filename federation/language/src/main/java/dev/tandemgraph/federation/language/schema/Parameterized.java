package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Position;
import java.util.LinkedHashMap;
import java.util.Map;

/** An element that can declare arguments: a field or a directive. */
public abstract class Parameterized extends Element {
  public Map<String, Field> arguments = Map.of();

  Parameterized(String name, Position at) {
    super(name, at);
  }

  public final void addArgument(Field argument) {
    if (arguments.isEmpty()) {
      arguments = new LinkedHashMap<>(4);
    }
    arguments.put(argument.name, argument);
  }
}
