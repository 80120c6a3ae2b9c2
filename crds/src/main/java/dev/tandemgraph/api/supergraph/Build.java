package dev.tandemgraph.api.supergraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;

/** What of a subgraph's revision is the same in every environment. */
public record Build(
    @JsonPropertyDescription("A digest of all its images.") String images,
    @JsonPropertyDescription("A digest of its schema.") String schema,
    @JsonPropertyDescription("The first of its images, for people.") @Nullable String image) {

  public boolean sameAs(Build other) {
    return images.equals(other.images) && schema.equals(other.schema);
  }
}
