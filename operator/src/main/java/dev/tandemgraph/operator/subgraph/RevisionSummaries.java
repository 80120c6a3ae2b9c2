package dev.tandemgraph.operator.subgraph;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.subgraph.Subgraph;
import io.fabric8.kubernetes.api.model.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Remembers what people know a Subgraph's revisions by, since its spec shows only the latest. */
final class RevisionSummaries {
  /** Older ones are kept only while their revision is stored. */
  private static final int RECENT = 20;

  private static final int MAX_IMAGES = 3;
  private static final int MAX_TEXT = 200;
  private static final int MAX_LINK = 500;
  private static final String ARGO_LINK = "link.argocd.argoproj.io/";

  private RevisionSummaries() {}

  /**
   * @param revision absent while the spec cannot be resolved
   */
  static List<RevisionSummary> next(
      Subgraph subgraph,
      @Nullable String revision,
      Function<String, Optional<Revision.Stored>> stored) {
    var all = new ArrayList<>(subgraph.getStatus().revisions());
    if (revision != null) {
      all.removeIf(summary -> summary.revision().equals(revision));
      all.add(current(subgraph, revision, stored.apply(revision)));
    }
    all.subList(0, Math.max(0, all.size() - RECENT))
        .removeIf(old -> stored.apply(old.revision()).isEmpty());
    return all;
  }

  private static RevisionSummary current(
      Subgraph subgraph, String revision, Optional<Revision.Stored> stored) {
    RevisionSummary known = subgraph.getStatus().summaryOf(revision);
    Map<String, String> annotations = subgraph.getMetadata().getAnnotations();
    // People annotate just before an edit too, and then they mean the revision that follows.
    boolean live = revision.equals(subgraph.getStatus().liveRevision());
    return new RevisionSummary(
        revision,
        stored.map(RevisionSummaries::images).orElse(known.images()),
        live && known.changeCause() != null ? known.changeCause() : cause(annotations),
        live && known.link() != null ? known.link() : link(annotations),
        stored.map(it -> it.revision().pinnedConfigMaps()).orElse(known.configMaps()));
  }

  private static List<String> images(Revision.Stored stored) {
    return Stream.ofNullable(stored.revision().pods())
        .map(pods -> pods.template().getSpec())
        .filter(Objects::nonNull)
        .flatMap(spec -> spec.getContainers().stream())
        .map(Container::getImage)
        .filter(Objects::nonNull)
        .limit(MAX_IMAGES)
        .map(RevisionSummaries::shortened)
        .toList();
  }

  private static @Nullable String cause(Map<String, String> annotations) {
    String text = annotations.getOrDefault(RevisionSummary.CHANGE_CAUSE, "");
    return text.strip().lines().findFirst().map(RevisionSummaries::shortened).orElse(null);
  }

  private static @Nullable String link(Map<String, String> annotations) {
    return Stream.concat(
            Stream.ofNullable(annotations.get(RevisionSummary.LINK)),
            new TreeMap<>(annotations)
                .entrySet().stream()
                    .filter(entry -> entry.getKey().startsWith(ARGO_LINK))
                    .map(Map.Entry::getValue))
        .map(String::strip)
        .filter(link -> link.length() <= MAX_LINK && link.matches(Api.HTTP_URL))
        .findFirst()
        .orElse(null);
  }

  /** By code points, since half of a pair would not come back from the API server as it was. */
  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MAX_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT)) + "...";
  }
}
