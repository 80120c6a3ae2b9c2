package dev.tandemgraph.operator.outbound;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.federation.connectors.HostPolicy;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;

/** A Service's short name in a Subgraph's {@code url} means the Subgraph's own namespace. */
public final class ServiceNames {
  /** A Service's name begins with a letter, so no form of an IP address matches. */
  private static final Pattern SHORT =
      Pattern.compile(
          "(?i)(https?://(?:[^/?#@]*@)?+(?!localhost(?![-a-z0-9]))[a-z][-a-z0-9]*)(\\.[-a-z0-9]+)?([:/?#].*)?");

  /** A request to an address. */
  public interface Call<T> {
    T to(URI url) throws IOException;
  }

  private ServiceNames() {}

  /** The address with which pods of any namespace reach what {@code url} means in this one. */
  public static String qualify(String url, String namespace) {
    Matcher parts = SHORT.matcher(url);
    return parts.matches() && parts.group(2) == null ? inFull(parts, namespace) : url;
  }

  /** The address that {@link #qualify} would turn into this one. */
  public static String shorten(String url, String namespace) {
    String shortened = url.replaceFirst(Pattern.quote("." + namespace + ".svc"), "");
    return qualify(shortened, namespace).equals(url) ? shortened : url;
  }

  /**
   * Calls the Service of this namespace that {@code reviews} or {@code reviews.<namespace>} names.
   * If there is none, or it may only be called by the name as written, that name is tried too.
   */
  public static <T> T call(String url, String namespace, Call<T> call) throws IOException {
    Matcher parts = SHORT.matcher(url);
    if (!parts.matches()
        || (parts.group(2) != null && !parts.group(2).equalsIgnoreCase("." + namespace))) {
      return call.to(Outbound.url(url));
    }
    try {
      return call.to(Outbound.url(inFull(parts, namespace)));
    } catch (IOException failure) {
      if (!isAboutTheName(failure)) {
        throw failure;
      }
      try {
        return call.to(Outbound.url(url));
      } catch (IOException asWritten) {
        throw isAboutTheName(asWritten) && !(asWritten.getCause() instanceof SSLException)
            ? failure
            : asWritten;
      }
    }
  }

  private static String inFull(Matcher parts, String namespace) {
    return "%s.%s.svc%s"
        .formatted(parts.group(1), namespace, requireNonNullElse(parts.group(3), ""));
  }

  private static boolean isAboutTheName(IOException failure) {
    return failure.getCause() instanceof UnknownHostException
        || failure.getCause() instanceof HostPolicy.RefusedException
        || failure.getCause() instanceof SSLException;
  }
}
