package dev.tandemgraph.federation.composition.syntax;

import dev.tandemgraph.federation.composition.Location;
import dev.tandemgraph.federation.composition.schema.Applied;
import dev.tandemgraph.federation.composition.schema.DirectiveDef;
import dev.tandemgraph.federation.composition.schema.Element;
import dev.tandemgraph.federation.composition.schema.EnumValue;
import dev.tandemgraph.federation.composition.schema.Field;
import dev.tandemgraph.federation.composition.schema.Kind;
import dev.tandemgraph.federation.composition.schema.Parameterized;
import dev.tandemgraph.federation.composition.schema.Root;
import dev.tandemgraph.federation.composition.schema.TypeDef;
import dev.tandemgraph.federation.composition.schema.TypeRef;
import dev.tandemgraph.federation.composition.schema.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads ordinary, well-formed SDL without the start-up cost of graphql-java's generated parser. It
 * gives up on anything else with a {@link SyntaxException}.
 */
final class FastSdlParser extends LiteralParser {
  /** Stands in for a field's type while its arguments, which come first, are read. */
  private static final TypeRef PENDING = TypeRef.named("");

  private final SchemaBuilder builder;

  private FastSdlParser(String subgraph, String sdl) {
    super(new Lexer(subgraph, sdl));
    builder = new SchemaBuilder(subgraph);
  }

  static SchemaBuilder parse(String subgraph, String sdl) {
    FastSdlParser parser = new FastSdlParser(subgraph, sdl);
    try {
      do {
        parser.definition();
      } while (parser.lexer.kind() != Lexer.END);
    } catch (SyntaxException e) {
      throw e.at(parser.lexer.location());
    }
    return parser.builder;
  }

  private void definition() {
    String description = description();
    Location at = lexer.location();
    int block = builder.block(description == null && lexer.skipKeyword("extend"));
    String keyword = lexer.take(Lexer.NAME);
    if (keyword.equals("schema")) {
      schemaBlock(description, block);
    } else if (keyword.equals("directive") && block == 0) {
      directiveDefinition(description, at);
    } else {
      type(builder.type(kindOf(keyword), lexer.take(Lexer.NAME), block, description, at), block);
    }
  }

  private static Kind kindOf(String keyword) {
    for (Kind kind : Kind.values()) {
      if (kind.keyword.equals(keyword)) {
        return kind;
      }
    }
    throw new SyntaxException("\"" + keyword + "\" does not start a schema definition");
  }

  private @Nullable String description() {
    return lexer.kind() == Lexer.STRING ? lexer.take(Lexer.STRING) : null;
  }

  private void schemaBlock(@Nullable String description, int block) {
    List<Applied> directives = directives(block);
    builder.apply(builder.schema, directives);
    if (description != null) {
      builder.schema.description = description;
    }
    if (block != 0 && !directives.isEmpty() && lexer.kind() != '{') {
      return;
    }
    lexer.take('{');
    do {
      Root root = Root.ofKeyword(lexer.take(Lexer.NAME));
      if (root == null) {
        throw new SyntaxException("expected query, mutation or subscription");
      }
      lexer.take(':');
      builder.root(root, lexer.take(Lexer.NAME), block);
    } while (!lexer.skip('}'));
  }

  private void directiveDefinition(@Nullable String description, Location at) {
    lexer.take('@');
    DirectiveDef directive = new DirectiveDef(lexer.take(Lexer.NAME), at);
    directive.description = description;
    argumentDefinitions(directive);
    directive.repeatable = lexer.skipKeyword("repeatable");
    if (!lexer.skipKeyword("on")) {
      throw new SyntaxException("expected \"on\" and the directive's locations");
    }
    directive.locations.addAll(names('|'));
    builder.directive(directive);
  }

  private void type(TypeDef type, int block) {
    boolean implementing = type.kind.hasOutputFields() && lexer.skipKeyword("implements");
    if (implementing) {
      relate(type, '&');
    }
    List<Applied> directives = directives(block);
    builder.apply(type, directives);
    if (type.kind == Kind.UNION && lexer.skip('=')) {
      relate(type, '|');
    } else if (type.kind != Kind.UNION && type.kind != Kind.SCALAR && lexer.skip('{')) {
      do {
        if (type.kind == Kind.ENUM) {
          builder.value(type, enumValue(type));
        } else {
          builder.field(type, field(type), block);
        }
      } while (!lexer.skip('}'));
    } else if (block != 0 && !implementing && directives.isEmpty()) {
      throw new SyntaxException("the extension before this adds nothing");
    }
  }

  private void relate(TypeDef type, char separator) {
    for (String name : names(separator)) {
      builder.relate(type, name);
    }
  }

  private List<String> names(char separator) {
    List<String> names = new ArrayList<>();
    lexer.skip(separator);
    do {
      names.add(lexer.take(Lexer.NAME));
    } while (lexer.skip(separator));
    return names;
  }

  private EnumValue enumValue(TypeDef type) {
    String description = description();
    Location at = lexer.location();
    if (!(value() instanceof Value.Symbol symbol)) {
      throw new SyntaxException("expected an enum value");
    }
    EnumValue value = new EnumValue(type, symbol.name(), at);
    value.description = description;
    value.directives = directives(0);
    return value;
  }

  private Field field(Element parent) {
    String description = description();
    Location at = lexer.location();
    Field field = new Field(parent, lexer.take(Lexer.NAME), PENDING, at);
    field.description = description;
    if (field.isOutput()) {
      argumentDefinitions(field);
    }
    lexer.take(':');
    field.type = typeRef();
    if (!field.isOutput() && lexer.skip('=')) {
      field.defaultValue = value();
    }
    field.directives = directives(0);
    return field;
  }

  private void argumentDefinitions(Parameterized owner) {
    if (lexer.skip('(')) {
      do {
        builder.argument(owner, field(owner));
      } while (!lexer.skip(')'));
    }
  }

  private TypeRef typeRef() {
    if (!lexer.skip('[')) {
      return new TypeRef(lexer.take(Lexer.NAME), null, lexer.skip('!'));
    }
    enter();
    TypeRef item = typeRef();
    lexer.take(']');
    leave();
    return new TypeRef(item.name(), item, lexer.skip('!'));
  }
}
