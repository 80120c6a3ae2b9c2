package dev.tandemgraph.federation.composition.link;

import dev.tandemgraph.federation.language.Position;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One {@code @link}. Element names are as in imports: a directive's starts with "@".
 *
 * @param identity the URL without its version
 * @param prefix what stands before "__" in the names of elements that are not imported
 * @param imports each imported element, and its name in the linking schema
 */
public record Link(
    String identity,
    String name,
    int major,
    int minor,
    String prefix,
    Map<String, String> imports,
    Position at) {

  public static final String APOLLO = "https://specs.apollo.dev/";

  /** Whether this links the named one of the Federation family of specifications. */
  public boolean is(String specification) {
    return name.equals(specification) && isStandard();
  }

  public boolean isStandard() {
    return identity.startsWith(APOLLO) && identity.length() == APOLLO.length() + name.length();
  }

  public String version() {
    return "v" + major + "." + minor;
  }

  public String url() {
    return identity + "/" + version();
  }

  /** The name that the linking schema knows a type by. */
  public String typeName(String element) {
    String imported = imports.get(element);
    return imported != null ? imported : prefix + "__" + element;
  }

  /** The name that the linking schema knows a directive by; neither has an "@". */
  public String directiveName(String element) {
    String imported = imports.get("@" + element);
    return imported != null ? imported.substring(1) : namespacedDirective(element);
  }

  String namespacedDirective(String element) {
    return element.equals(name) ? prefix : prefix + "__" + element;
  }

  /** The element that a name in this link's namespace stands for, if it is in the namespace. */
  @Nullable String namespacedElement(String localName) {
    String sigil = localName.startsWith("@") ? "@" : "";
    if (!localName.startsWith(prefix, sigil.length())) {
      return null;
    }
    String rest = localName.substring(sigil.length() + prefix.length());
    if (rest.isEmpty()) {
      return sigil.isEmpty() ? null : "@" + name;
    }
    return rest.startsWith("__") ? sigil + rest.substring(2) : null;
  }
}
