package dev.tandemgraph.federation.language.schema;

import dev.tandemgraph.federation.language.Cancellation;
import dev.tandemgraph.federation.language.Position;
import java.util.Map;
import java.util.TreeMap;

/** Prints a schema as SDL, with definitions sorted by name. */
public final class SchemaPrinter {
  /** One buffer that doubles could exhaust the heap before anyone had time to cancel. */
  private static final long MAX_CHARACTERS = Runtime.getRuntime().maxMemory() / 12;

  private final Schema schema;
  private final ValuePrinter values;
  private final StringBuilder out = new StringBuilder(1 << 14);

  private SchemaPrinter(Schema schema) {
    this.schema = schema;
    this.values = new ValuePrinter(schema);
  }

  /** The text would not fit in memory. */
  public static final class TooLongException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final transient Position at;

    private TooLongException(Element reached) {
      super(
          "The supergraph passes "
              + MAX_CHARACTERS
              + " characters at "
              + reached
              + ", which is all that this process has memory for.",
          null,
          false,
          false);
      at = reached.at;
    }
  }

  public static String print(Schema schema) {
    SchemaPrinter printer = new SchemaPrinter(schema);
    printer.schemaBlock();
    for (DirectiveDef directive : new TreeMap<>(schema.directiveDefs).values()) {
      printer.directiveDefinition(directive);
    }
    for (TypeDef type : new TreeMap<>(schema.types).values()) {
      printer.type(type);
    }
    return printer.out.substring(0, Math.max(0, printer.out.length() - 1));
  }

  private void schemaBlock() {
    if (schema.description == null && schema.directives.isEmpty()) {
      return;
    }
    description(schema, "");
    out.append("schema");
    directives(schema, "\n  ");
    out.append(schema.directives.isEmpty() ? " {\n" : "\n{\n");
    for (Map.Entry<Root, String> root : schema.roots.entrySet()) {
      out.append("  ")
          .append(root.getKey().keyword)
          .append(": ")
          .append(root.getValue())
          .append('\n');
    }
    out.append("}\n\n");
  }

  private void directiveDefinition(DirectiveDef directive) {
    description(directive, "");
    out.append("directive @").append(directive.name);
    arguments(directive, "");
    out.append(directive.repeatable ? " repeatable on " : " on ");
    out.append(String.join(" | ", directive.locations)).append("\n\n");
  }

  private void type(TypeDef type) {
    description(type, "");
    out.append(type.kind.keyword).append(' ').append(type.name);
    if (!type.interfaces.isEmpty()) {
      out.append(" implements ").append(String.join(" & ", type.interfaces));
    }
    directives(type, "\n  ");
    if (!type.members.isEmpty()) {
      out.append(type.directives.isEmpty() ? " = " : "\n  = ")
          .append(String.join(" | ", type.members));
    }
    if (!type.fields.isEmpty() || !type.values.isEmpty()) {
      out.append(type.directives.isEmpty() ? " {\n" : "\n{\n");
      for (Field field : type.fields.values()) {
        line(field, "  ");
      }
      for (EnumValue value : type.values.values()) {
        line(value, "  ");
      }
      out.append('}');
    }
    out.append("\n\n");
  }

  private void line(Element member, String indent) {
    Cancellation.check();
    description(member, indent);
    out.append(indent);
    member(member, indent);
    out.append('\n');
  }

  private void member(Element member, String indent) {
    out.append(member.name);
    if (member instanceof Field field) {
      arguments(field, indent);
      field.type.print(out.append(": "));
      if (field.defaultValue != null) {
        values.value(out.append(" = "), field.defaultValue, field.type.name());
      }
    }
    directives(member, " ");
  }

  private void arguments(Parameterized owner, String indent) {
    if (owner.arguments.isEmpty()) {
      return;
    }
    boolean described = false;
    for (Field argument : owner.arguments.values()) {
      described |= argument.description != null && !argument.description.isEmpty();
    }
    String separator = "";
    out.append(described ? "(\n" : "(");
    for (Field argument : owner.arguments.values()) {
      if (described) {
        line(argument, indent + "  ");
      } else {
        out.append(separator);
        member(argument, indent);
        separator = ", ";
      }
    }
    out.append(described ? indent : "").append(')');
  }

  private void directives(Element element, String separator) {
    for (int i = 0; i < element.directives.size(); i++) {
      Applied applied = element.directives.get(i);
      DirectiveDef definition = schema.directive(applied.name());
      out.append(separator).append('@').append(applied.name());
      values.arguments(
          out, applied.arguments(), definition == null ? Map.of() : definition.arguments);
    }
  }

  private void description(Element element, String indent) {
    if (out.length() > MAX_CHARACTERS) {
      throw new TooLongException(element);
    }
    String text = element.description;
    if (text == null) {
      return;
    }
    out.append(indent);
    if (text.indexOf('\n') >= 0 && survivesAsBlock(text)) {
      out.append("\"\"\"\n");
      for (String line : text.split("\n", -1)) {
        out.append(line.isEmpty() ? "" : indent).append(line).append('\n');
      }
      out.append(indent).append("\"\"\"");
    } else {
      ValuePrinter.quote(out, text);
    }
    out.append('\n');
  }

  /** A block string loses outer blank lines and common indentation, and cannot escape. */
  private static boolean survivesAsBlock(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' && text.charAt(i) != '\n') {
        return false;
      }
    }
    return text.charAt(0) > ' ' && text.charAt(text.length() - 1) > ' ' && !text.contains("\"\"\"");
  }
}
