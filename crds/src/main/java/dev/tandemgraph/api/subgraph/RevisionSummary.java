package dev.tandemgraph.api.subgraph;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.EmptyIfAbsent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What people know a revision by. Its cause and link are no part of the revision's id. */
public record RevisionSummary(
    @JsonPropertyDescription("The revision's id.") String revision,
    @JsonPropertyDescription("The images of its containers.") @EmptyIfAbsent List<String> images,
    @JsonPropertyDescription("The Subgraph's annotation kubernetes.io/change-cause.")
        @Nullable String changeCause,
    @JsonPropertyDescription("The Subgraph's annotation tandemgraph.dev/link.")
        @Nullable String link,
    @JsonPropertyDescription("A digest of the content of each ConfigMap that it pins, by name.")
        @EmptyIfAbsent
        Map<String, String> configMaps) {

  public static final String CHANGE_CAUSE = "kubernetes.io/change-cause";
  public static final String LINK = Api.GROUP + "/link";

  public RevisionSummary(
      String revision, List<String> images, @Nullable String changeCause, @Nullable String link) {
    this(revision, images, changeCause, link, Map.of());
  }

  /** For a revision of which nothing else is known. */
  public static RevisionSummary of(String revision) {
    return new RevisionSummary(revision, List.of(), null, null);
  }

  /** The pinned ConfigMaps that the other revision lacks, or has with other content. */
  public List<String> configMapsChangedFrom(RevisionSummary other) {
    return configMaps.keySet().stream()
        .filter(name -> !Objects.equals(configMaps.get(name), other.configMaps.get(name)))
        .sorted()
        .toList();
  }

  /** Such as {@code " with changed ConfigMap settings"}, to follow a revision's description. */
  public static String withChanged(List<String> configMaps) {
    return configMaps.isEmpty()
        ? ""
        : " with changed ConfigMap%s %s"
            .formatted(configMaps.size() > 1 ? "s" : "", String.join(" and ", configMaps));
  }

  /** Such as {@code shop/reviews:1.4 "Add stars" https://example.com/12 (e04a)}. */
  public String describe() {
    var parts = new ArrayList<>(images);
    if (changeCause != null) {
      parts.add('"' + changeCause + '"');
    }
    if (link != null) {
      parts.add(link);
    }
    return parts.isEmpty() ? revision : String.join(" ", parts) + " (" + revision + ")";
  }
}
