package dev.tandemgraph.federation.connectors.net;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CIDR range, or one IP address. Nothing here looks a name up. */
public record AddressRange(int bytes, int hostBits, BigInteger network) {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern IPV4 = Pattern.compile("(?:" + OCTET + "\\.){3}" + OCTET);
  private static final Pattern IPV6 = Pattern.compile("\\[?([0-9a-fA-F]*:[0-9a-fA-F:.]+)]?");
  private static final Pattern RANGE = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");

  public static Optional<AddressRange> parse(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return Optional.empty();
    }
    return literal(range.group(1))
        .map(InetAddress::getAddress)
        .map(
            address -> {
              int hostBits =
                  range.group(2) == null
                      ? 0
                      : address.length * 8 - Integer.parseInt(range.group(2));
              return new AddressRange(
                  address.length, hostBits, new BigInteger(1, address).shiftRight(hostBits));
            })
        .filter(parsed -> parsed.hostBits >= 0);
  }

  /** The address, if the host is one in its usual spelling. */
  public static Optional<InetAddress> literal(String host) {
    Matcher ipv6 = IPV6.matcher(host);
    try {
      if (ipv6.matches()) {
        // The brackets keep a malformed literal from being looked up as a name.
        return Optional.of(InetAddress.getByName("[" + ipv6.group(1) + "]"));
      }
      return IPV4.matcher(host).matches()
          ? Optional.of(InetAddress.getByName(host))
          : Optional.empty();
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }

  public boolean contains(InetAddress candidate) {
    return contains(candidate.getAddress());
  }

  boolean contains(byte[] address) {
    return address.length == bytes
        && new BigInteger(1, address).shiftRight(hostBits).equals(network);
  }
}
