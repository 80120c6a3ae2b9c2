package dev.tandemgraph.federation.language.syntax;

import dev.tandemgraph.federation.language.Position;
import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.DirectiveDef;
import dev.tandemgraph.federation.language.schema.Element;
import dev.tandemgraph.federation.language.schema.EnumValue;
import dev.tandemgraph.federation.language.schema.Field;
import dev.tandemgraph.federation.language.schema.Kind;
import dev.tandemgraph.federation.language.schema.Parameterized;
import dev.tandemgraph.federation.language.schema.Root;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.schema.TypeDef;
import dev.tandemgraph.federation.language.schema.TypeRef;
import dev.tandemgraph.federation.language.schema.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the schema definition language, and folds extensions into their definitions. */
public final class SdlParser extends Parser {
  /** Stands in for a field's type while its arguments, which come first, are read. */
  private static final TypeRef PENDING = TypeRef.named("");

  private final SchemaBuilder builder;
  private final boolean keepsDescriptions;

  private SdlParser(String sdl, String source, int maxDepth, boolean keepsDescriptions) {
    super(new Lexer(sdl, source, !source.isEmpty()), maxDepth);
    this.builder = new SchemaBuilder(source);
    this.keepsDescriptions = keepsDescriptions;
    do {
      definition();
    } while (lexer.kind() != Lexer.END);
  }

  /**
   * Parses a schema that is known to be valid, so that operations can be checked against it. The
   * result has no descriptions.
   *
   * @param source names the text in errors
   * @throws SyntaxException if it is malformed
   */
  public static Schema parse(String sdl, String source) {
    Schema schema = new SdlParser(sdl, source, MAX_DEPTH, false).builder.schema;
    if (schema.roots.isEmpty()) {
      schema.inferRoots();
    }
    schema.indexImplementations();
    return schema;
  }

  /**
   * Parses a schema just as it is written, and tells what its definitions get wrong.
   *
   * @throws SyntaxException if it is malformed
   */
  public static Parsed asWritten(String sdl, String source, int maxDepth) {
    SchemaBuilder built = new SdlParser(sdl, source, maxDepth, true).builder;
    return new Parsed(built.schema, built.mistakes);
  }

  /** Parses definitions that Tandem itself holds. An interrupt does not stop this. */
  public static Schema builtIn(String sdl) {
    return asWritten(sdl, "", MAX_DEPTH).schema();
  }

  /** Whether a text begins like a schema, and not like an operation. */
  public static boolean startsLikeSchema(String text) {
    try {
      Lexer lexer = new Lexer(text, "", false);
      lexer.skip(Lexer.STRING);
      return kindAt(lexer) != null
          || lexer.atKeyword("schema")
          || lexer.atKeyword("extend")
          || lexer.atKeyword("directive");
    } catch (SyntaxException malformed) {
      return false;
    }
  }

  private void definition() {
    boolean described = lexer.kind() == Lexer.STRING;
    String description = description();
    Position at = lexer.position();
    int block = builder.block(!described && lexer.skipKeyword("extend"));
    Kind kind = kindAt(lexer);
    String keyword = lexer.take(Lexer.NAME);
    if (kind != null) {
      Position nameAt = lexer.position();
      TypeDef type = builder.type(kind, lexer.take(Lexer.NAME), block, description, at);
      type.nameAt = type.nameAt == null ? nameAt : type.nameAt;
      type(type, block);
    } else if (keyword.equals("schema")) {
      schemaBlock(description, block);
    } else if (keyword.equals("directive") && block == 0) {
      directiveDefinition(description, at);
    } else {
      throw lexer.error("\"" + keyword + "\" does not start a schema definition");
    }
  }

  private static @Nullable Kind kindAt(Lexer lexer) {
    for (Kind kind : Kind.values()) {
      if (lexer.atKeyword(kind.keyword)) {
        return kind;
      }
    }
    return null;
  }

  private @Nullable String description() {
    if (keepsDescriptions && lexer.kind() == Lexer.STRING) {
      return lexer.take(Lexer.STRING);
    }
    lexer.skip(Lexer.STRING);
    return null;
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
    lexer.expect('{');
    do {
      description(); // The specification has none here, but graphql-java allows one.
      Root root = root();
      if (root == null) {
        throw lexer.error("expected query, mutation or subscription");
      }
      lexer.expect(':');
      builder.root(root, lexer.take(Lexer.NAME), block);
    } while (!lexer.skip('}'));
  }

  private void directiveDefinition(@Nullable String description, Position at) {
    lexer.expect('@');
    Position nameAt = lexer.position();
    DirectiveDef directive = new DirectiveDef(lexer.take(Lexer.NAME), at);
    directive.nameAt = nameAt;
    directive.description = description;
    argumentDefinitions(directive);
    directive.repeatable = lexer.skipKeyword("repeatable");
    if (!lexer.skipKeyword("on")) {
      throw lexer.error("expected \"on\" and the directive's locations");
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
      // Empty braces are a common mistake, which validation explains better than a syntax error.
      if ((block == 0 || !directives.isEmpty()) && lexer.skip('}')) {
        return;
      }
      do {
        if (type.kind == Kind.ENUM) {
          builder.value(type, enumValue(type));
        } else {
          builder.field(type, field(type), block);
        }
      } while (!lexer.skip('}'));
    } else if (block != 0 && !implementing && directives.isEmpty()) {
      throw lexer.error("the extension before this adds nothing");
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
    Position at = lexer.position();
    if (!(value() instanceof Value.Symbol symbol)) {
      throw lexer.error("expected an enum value");
    }
    EnumValue value = new EnumValue(type, symbol.name(), at);
    value.description = description;
    value.directives = directives(0);
    return value;
  }

  private Field field(Element parent) {
    String description = description();
    Position at = lexer.position();
    Field field = new Field(parent, lexer.take(Lexer.NAME), PENDING, at);
    field.description = description;
    if (field.isOutput()) {
      argumentDefinitions(field);
    }
    lexer.expect(':');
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

  @Override
  Value variable() {
    builder.mistake("A schema cannot use variables.", null, lexer.position());
    lexer.expect('$');
    lexer.expect(Lexer.NAME);
    return Value.NULL;
  }
}
