package dev.tandemgraph.federation.language.schema;

import static dev.tandemgraph.federation.language.Position.NOWHERE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scalars and directives that every schema has without declaring them. */
public final class BuiltIns {
  private static final Map<String, TypeDef> SCALARS = new HashMap<>();
  private static final Map<String, DirectiveDef> DIRECTIVES = new HashMap<>();

  static {
    for (String name : List.of("Int", "Float", "String", "Boolean", "ID")) {
      SCALARS.put(name, new TypeDef(Kind.SCALAR, name, NOWHERE));
    }
    TypeRef string = TypeRef.named("String");
    TypeRef condition = TypeRef.named("Boolean").required();
    for (String name : List.of("skip", "include")) {
      argument(define(name, "FIELD", "FRAGMENT_SPREAD", "INLINE_FRAGMENT"), "if", condition, null);
    }
    DirectiveDef deprecated =
        define(
            "deprecated",
            "FIELD_DEFINITION",
            "ENUM_VALUE",
            "ARGUMENT_DEFINITION",
            "INPUT_FIELD_DEFINITION");
    argument(deprecated, "reason", string, new Value.Text("No longer supported"));
    argument(define("specifiedBy", "SCALAR"), "url", string.required(), null);
    for (DirectiveDef incremental :
        List.of(define("defer", "FRAGMENT_SPREAD", "INLINE_FRAGMENT"), define("stream", "FIELD"))) {
      argument(incremental, "label", string, null);
      argument(incremental, "if", condition, Value.TRUE);
    }
  }

  private BuiltIns() {}

  public static @Nullable TypeDef scalar(String name) {
    return SCALARS.get(name);
  }

  public static @Nullable DirectiveDef directive(String name) {
    return DIRECTIVES.get(name);
  }

  private static DirectiveDef define(String name, String... locations) {
    DirectiveDef directive = new DirectiveDef(name, NOWHERE);
    directive.locations.addAll(List.of(locations));
    DIRECTIVES.put(name, directive);
    return directive;
  }

  private static void argument(
      DirectiveDef directive, String name, TypeRef type, @Nullable Value defaultValue) {
    Field argument = new Field(directive, name, type, NOWHERE);
    argument.defaultValue = defaultValue;
    directive.addArgument(argument);
  }
}
