package dev.tandemgraph.federation.composition.reader;

import dev.tandemgraph.federation.language.schema.Applied;
import dev.tandemgraph.federation.language.schema.Field;
import java.util.Set;

/**
 * All that upgrading a Federation 1 subgraph needs to know of the other subgraphs. While it stays
 * equal, so does the upgraded subgraph.
 *
 * @param baseless the types that it extends and nobody defines
 * @param keyFields the external fields of extensions that are keys, and so resolved after all
 * @param shared the value types and entity fields that another subgraph resolves too
 * @param repeatedTags the tags of external fields that their owners apply too
 */
public record UpgradePlan(
    Set<String> baseless, Set<String> keyFields, Set<String> shared, Set<String> repeatedTags) {
  static String tag(Field field, Applied tag) {
    return field + " " + tag.text("name");
  }
}
