package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Position;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definition of a directive. */
public final class DirectiveDef extends Parameterized {
  /** The locations in an operation, where clients apply directives. */
  public static final Set<String> EXECUTABLE_LOCATIONS =
      Set.of(
          "QUERY",
          "MUTATION",
          "SUBSCRIPTION",
          "FIELD",
          "FRAGMENT_DEFINITION",
          "FRAGMENT_SPREAD",
          "INLINE_FRAGMENT",
          "VARIABLE_DEFINITION");

  public static final Set<String> TYPE_SYSTEM_LOCATIONS =
      Set.of(
          "SCHEMA",
          "SCALAR",
          "OBJECT",
          "FIELD_DEFINITION",
          "ARGUMENT_DEFINITION",
          "INTERFACE",
          "UNION",
          "ENUM",
          "ENUM_VALUE",
          "INPUT_OBJECT",
          "INPUT_FIELD_DEFINITION");

  public final Set<String> locations = new LinkedHashSet<>();
  public boolean repeatable;

  public @Nullable Position nameAt;

  public DirectiveDef(String name, Position at) {
    super(name, at);
  }

  public Set<String> executableLocations() {
    Set<String> executable = new LinkedHashSet<>(locations);
    executable.retainAll(EXECUTABLE_LOCATIONS);
    return executable;
  }

  public DirectiveDef copyAs(String newName) {
    DirectiveDef copy = new DirectiveDef(newName, at);
    copy.description = description;
    copy.repeatable = repeatable;
    copy.locations.addAll(locations);
    for (Field argument : arguments.values()) {
      copy.addArgument(argument.copyTo(copy));
    }
    return copy;
  }

  @Override
  public Position nameAt() {
    return nameAt == null ? at : nameAt;
  }

  @Override
  public String coordinate() {
    return "@" + name;
  }

  @Override
  public String directiveLocation() {
    return "DIRECTIVE_DEFINITION";
  }
}
