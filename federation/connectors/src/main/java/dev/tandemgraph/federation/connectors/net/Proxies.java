package dev.tandemgraph.federation.connectors.net;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which proxy a URL takes, by HTTPS_PROXY, HTTP_PROXY and NO_PROXY as kubectl reads them. In a pod,
 * the cluster's own Services and addresses take none, whether or not NO_PROXY lists them.
 */
public final class Proxies {
  public static final Proxies NONE =
      new Proxies(Map.of(), List.of(), false, false, InetAddress::getAllByName);

  private static final Pattern WITH_PORT = Pattern.compile("(\\[.*]|[^:]*):(\\d+)");
  private static final Pattern CLUSTER_NAME =
      Pattern.compile("[^.]+|.+\\.svc|.+\\.cluster\\.local");
  private static final List<AddressRange> PRIVATE =
      Stream.of("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "100.64.0.0/10", "fc00::/7")
          .map(range -> AddressRange.parse(range).orElseThrow())
          .toList();

  /** Looks a host's addresses up. */
  public interface Resolver {
    InetAddress[] addresses(String host) throws UnknownHostException;
  }

  private final Map<String, ProxyServer> byScheme;
  private final List<String> exceptions;
  private final boolean inPod;
  private final boolean usersOwn;
  private final Resolver resolver;

  private Proxies(
      Map<String, ProxyServer> byScheme,
      List<String> exceptions,
      boolean inPod,
      boolean usersOwn,
      Resolver resolver) {
    this.byScheme = byScheme;
    this.exceptions = exceptions;
    this.inPod = inPod;
    this.usersOwn = usersOwn;
    this.resolver = resolver;
  }

  public static Proxies of(Map<String, String> environment) throws IOException {
    return of(environment, InetAddress::getAllByName);
  }

  public static Proxies of(Map<String, String> environment, Resolver resolver) throws IOException {
    var byScheme = new HashMap<String, ProxyServer>();
    for (String scheme : List.of("http", "https")) {
      String name = scheme.toUpperCase(Locale.ROOT) + "_PROXY";
      String value = variable(environment, name);
      if (!value.isEmpty()) {
        byScheme.put(scheme, ProxyServer.parse(name, value));
      }
    }
    return new Proxies(
        Map.copyOf(byScheme),
        List.of(variable(environment, "NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+", -1)),
        environment.containsKey("KUBERNETES_SERVICE_HOST"),
        false,
        resolver);
  }

  /** Every URL takes this proxy, which a user named, and which the policy must therefore allow. */
  public static Proxies always(ProxyServer proxy) {
    return new Proxies(
        Map.of("http", proxy, "https", proxy), List.of(), false, true, InetAddress::getAllByName);
  }

  private static String variable(Map<String, String> environment, String name) {
    String upper = environment.getOrDefault(name, "").strip();
    return upper.isEmpty()
        ? environment.getOrDefault(name.toLowerCase(Locale.ROOT), "").strip()
        : upper;
  }

  /** In a pod this may look a name up. */
  public Optional<ProxyServer> choose(URI url) {
    String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
    ProxyServer proxy = byScheme.get(scheme);
    if (proxy == null || url.getHost() == null) {
      return Optional.empty();
    }
    String host = url.getHost().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    int port = url.getPort() >= 0 ? url.getPort() : scheme.equals("https") ? 443 : 80;
    boolean direct =
        isLoopback(host)
            || exceptions.stream().anyMatch(entry -> matches(entry, host, port))
            || (inPod && isInCluster(host));
    return direct && !usersOwn ? Optional.empty() : Optional.of(proxy);
  }

  public static boolean isLoopback(String host) {
    return host.equalsIgnoreCase("localhost")
        || AddressRange.literal(host).filter(InetAddress::isLoopbackAddress).isPresent();
  }

  Set<ProxyServer> servers() {
    return Set.copyOf(byScheme.values());
  }

  boolean isUsersOwn() {
    return usersOwn;
  }

  /** None if only a proxy can look the host up. */
  List<InetAddress> addresses(String host) {
    try {
      return List.of(resolver.addresses(host));
    } catch (UnknownHostException e) {
      return List.of();
    }
  }

  private static boolean matches(String entry, String host, int port) {
    Matcher withPort = WITH_PORT.matcher(entry);
    if (withPort.matches()) {
      return withPort.group(2).equals(String.valueOf(port))
          && matches(withPort.group(1), host, port);
    }
    if (entry.equals("*")) {
      return true;
    }
    Optional<InetAddress> address = AddressRange.literal(host);
    if (address.isPresent()) {
      return AddressRange.parse(entry).filter(range -> range.contains(address.get())).isPresent();
    }
    String name = entry.replaceFirst("^\\*(?=\\.)", "").replaceFirst("\\.$", "");
    return name.startsWith(".")
        ? host.endsWith(name)
        : host.equals(name) || host.endsWith("." + name);
  }

  private boolean isInCluster(String host) {
    Optional<InetAddress> address = AddressRange.literal(host);
    if (address.isPresent()) {
      return PRIVATE.stream().anyMatch(range -> range.contains(address.get()));
    }
    // SERVICE.NAMESPACE looks like any domain, and the cluster's own domain can be anything. Only
    // the cluster's DNS knows the same name with "svc" at its end.
    int svc = host.indexOf(".svc.");
    return CLUSTER_NAME.matcher(host).matches()
        || !addresses((svc < 0 ? host : host.substring(0, svc)) + ".svc").isEmpty();
  }
}
