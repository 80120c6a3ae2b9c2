package dev.tandemgraph.cli.cluster;

import dev.tandemgraph.api.common.Api;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A resource as people name it: NAME, or PREFIX/NAME.
 *
 * @param prefix a kind in any of kubectl's spellings, or a namespace
 */
public record Reference(@Nullable String prefix, String name) {
  public static Reference parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? new Reference(null, text)
        : new Reference(text.substring(0, slash), text.substring(slash + 1));
  }

  public boolean isSubgraph() {
    return isKind("sub(graphs?)?");
  }

  public boolean isSupergraph() {
    return isKind("super(graphs?)?");
  }

  public boolean isPreview() {
    return isKind("previews?");
  }

  private boolean isKind(String pattern) {
    return prefix != null
        && prefix.toLowerCase(Locale.ROOT).replace("." + Api.GROUP, "").matches(pattern);
  }
}
