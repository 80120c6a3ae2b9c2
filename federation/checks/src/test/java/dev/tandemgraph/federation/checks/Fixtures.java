package dev.tandemgraph.federation.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.federation.checks.usage.UsedOperation;
import dev.tandemgraph.federation.language.operation.Operation;
import dev.tandemgraph.federation.language.schema.Schema;
import dev.tandemgraph.federation.language.syntax.OperationParser;
import dev.tandemgraph.federation.language.syntax.SdlParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

final class Fixtures {
  static final String SDL = resource("/coordinates/schema.graphql");
  static final Schema SCHEMA = schema(SDL);

  private Fixtures() {}

  static Schema schema(String sdl) {
    return SdlParser.parse(sdl, "schema.graphql");
  }

  static Operation operation(String text) {
    return OperationParser.parse(text, "query.graphql").operations().get(0);
  }

  static Usage declared(String... queries) {
    return Usage.declared(
        Stream.of(queries)
            .map(text -> UsedOperation.declared(operation(text), "app.graphql"))
            .toList());
  }

  static String resource(String name) {
    try (var in = Fixtures.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
