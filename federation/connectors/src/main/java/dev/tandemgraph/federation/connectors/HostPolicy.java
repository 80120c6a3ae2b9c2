package dev.tandemgraph.federation.connectors;

import dev.tandemgraph.federation.connectors.net.AddressRange;
import dev.tandemgraph.federation.connectors.net.MetadataAddresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Which hosts outgoing requests may reach.
 *
 * <p>A pattern is an exact name, {@code *.suffix}, an IP address or a CIDR range. Without patterns
 * any host is allowed. Link-local addresses, and the others where clouds serve credentials, are
 * refused unless a range includes them.
 */
public final class HostPolicy {
  private static final Pattern NAME = Pattern.compile("(\\*\\.)?[a-z0-9_][a-z0-9_.-]*");

  /** A proxy may read such a name as an address, in octal, in hexadecimal or as one number. */
  private static final Pattern NUMERIC = Pattern.compile("(.*\\.)?(\\d+|0x[0-9a-f]*)\\.*");

  private final List<String> names = new ArrayList<>();
  private final List<AddressRange> ranges = new ArrayList<>();
  private final List<String> patterns;
  private final boolean rangesAdmitMetadata;

  /** The policy does not allow a host. */
  public static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1;

    private RefusedException(String message) {
      super(message);
    }
  }

  private HostPolicy(List<String> patterns, boolean rangesAdmitMetadata) {
    this.patterns = List.copyOf(patterns);
    this.rangesAdmitMetadata = rangesAdmitMetadata;
    for (String pattern : patterns) {
      String text = canonical(pattern.strip());
      Optional<AddressRange> range = AddressRange.parse(text);
      if (range.isPresent()) {
        ranges.add(range.get());
      } else if (NAME.matcher(text).matches() && !text.matches("[\\d.]+")) {
        names.add(text);
      } else {
        throw invalid(pattern);
      }
    }
  }

  /**
   * Returns the policy that allows these patterns.
   *
   * @throws IllegalArgumentException if one is malformed
   */
  public static HostPolicy allowing(List<String> patterns) {
    return new HostPolicy(patterns, true);
  }

  /** The same, except that not even a range lets a link-local or metadata address in. */
  public HostPolicy neverMetadata() {
    return new HostPolicy(patterns, false);
  }

  /**
   * Resolves a host and returns its addresses, every one of them allowed. Connect to these: a
   * second look-up could answer differently.
   */
  public List<InetAddress> resolve(String host) throws UnknownHostException, RefusedException {
    // A look-up of a name that cannot be allowed would itself carry data out.
    if (ranges.isEmpty() && !allowsName(host)) {
      throw notListed(host);
    }
    List<InetAddress> addresses = List.of(InetAddress.getAllByName(host));
    for (InetAddress address : addresses) {
      check(host, address);
    }
    return addresses;
  }

  /** Refuses a host that resolved to this address, unless the policy allows it. */
  public void check(String host, InetAddress address) throws RefusedException {
    boolean inRange = ranges.stream().anyMatch(range -> range.contains(address));
    if (MetadataAddresses.includes(address) && !(inRange && rangesAdmitMetadata)) {
      throw address.isLinkLocalAddress()
          ? new RefusedException(host + " is a link-local address, which is not allowed")
          : metadata(host);
    }
    if (!inRange && !allowsName(host)) {
      throw notListed(host);
    }
  }

  /**
   * Refuses a host that is to be reached through a proxy, unless the policy allows it. The proxy
   * looks a name up itself, so no range can vouch for one.
   *
   * @param lookUp the addresses that a name has here, if it has any
   */
  public void checkProxied(String host, Function<String, List<InetAddress>> lookUp)
      throws RefusedException {
    Optional<InetAddress> literal = AddressRange.literal(host);
    if (literal.isPresent()) {
      check(host, literal.get());
      return;
    }
    String name = canonical(host);
    if (!NAME.matcher(name).matches() || NUMERIC.matcher(name).matches()) {
      throw new RefusedException(host + " is neither a name nor an address in its usual spelling");
    }
    if (!allowsName(name)) {
      throw new RefusedException(
          host + " is not among the allowed hosts; one behind the proxy must be listed by name");
    }
    if (MetadataAddresses.includesName(name)) {
      throw metadata(host);
    }
    for (InetAddress address : lookUp.apply(host)) {
      check(host, address);
    }
  }

  private boolean allowsName(String host) {
    String name = canonical(host);
    return (names.isEmpty() && ranges.isEmpty())
        || names.stream()
            .anyMatch(it -> it.startsWith("*") ? name.endsWith(it.substring(1)) : name.equals(it));
  }

  private static String canonical(String host) {
    String name = host.toLowerCase(Locale.ROOT);
    return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
  }

  private static RefusedException metadata(String host) {
    return new RefusedException(host + " is a cloud's metadata address, which is not allowed");
  }

  private static RefusedException notListed(String host) {
    return new RefusedException(host + " is not among the allowed hosts");
  }

  private static IllegalArgumentException invalid(String pattern) {
    return new IllegalArgumentException(
        "\"%s\" is not a host pattern. Write a name, *.suffix, an IP address or a CIDR range."
            .formatted(pattern));
  }
}
