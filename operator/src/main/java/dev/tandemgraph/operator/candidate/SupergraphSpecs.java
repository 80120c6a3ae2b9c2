package dev.tandemgraph.operator.candidate;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.federation.composition.Documents;
import graphql.language.Argument;
import graphql.language.Directive;
import graphql.language.EnumValue;
import graphql.language.SchemaDefinition;
import graphql.language.StringValue;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the specs that a supergraph links for security or execution, which a router must enforce or
 * refuse.
 *
 * @param supported each spec's URL, with the list of its enforced versions
 */
record SupergraphSpecs(JsonNode supported) {
  private static final Set<String> BINDING = Set.of("SECURITY", "EXECUTION");
  private static final String BLOCK_QUOTE = "\"\"\"";
  private static final String END_OF_BLOCK = "\n}\n";

  List<String> unenforcedIn(String supergraphSdl) {
    return Documents.parse(head(supergraphSdl))
        .getDefinitionsOfType(SchemaDefinition.class)
        .stream()
        .flatMap(schema -> schema.getDirectives("link").stream())
        .flatMap(link -> problem(link).stream())
        .toList();
  }

  /** The composer prints the schema block first, and a syntax tree of the rest would be huge. */
  private static String head(String sdl) {
    int afterDescription =
        sdl.startsWith(BLOCK_QUOTE) ? sdl.indexOf(BLOCK_QUOTE, BLOCK_QUOTE.length()) : 0;
    int end = sdl.indexOf(END_OF_BLOCK, afterDescription);
    return end < 0 ? sdl : sdl.substring(0, end + END_OF_BLOCK.length());
  }

  private Optional<String> problem(Directive link) {
    Argument purpose = link.getArgument("for");
    if (purpose == null
        || !(purpose.getValue() instanceof EnumValue binding)
        || !BINDING.contains(binding.getName())) {
      return Optional.empty();
    }
    String url =
        String.valueOf(
            ((StringValue) requireNonNull(link.getArgument("url")).getValue()).getValue());
    int slash = url.lastIndexOf('/');
    List<String> versions =
        supported
            .path(url.substring(0, Math.max(slash, 0)))
            .valueStream()
            .map(JsonNode::asText)
            .toList();
    if (versions.contains(url.substring(slash + 1))) {
      return Optional.empty();
    }
    return Optional.of(
        "The supergraph would need %s for %s, and the bundled router enforces %s."
            .formatted(
                url,
                binding.getName(),
                versions.isEmpty() ? "no version of it" : "only " + String.join(", ", versions)));
  }
}
