package dev.tandemgraph.federation.connectors.net;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where clouds serve a machine's credentials. */
public final class MetadataAddresses {
  private static final List<AddressRange> BANNED =
      ranges(
          "169.254.0.0/16",
          "fe80::/10",
          // AWS: instance metadata, and EKS Pod Identity.
          "fd00:ec2::/32",
          // Google Cloud, Akamai and Scaleway.
          "fd20:ce::254",
          "fd00:a9fe:a9fe::1",
          "fd00:42::42",
          // Oracle Cloud.
          "fd00:c1::a9fe:a9fe",
          "192.0.0.192",
          // Alibaba Cloud.
          "100.100.100.200",
          "fd00:100::100:200",
          // Azure's WireServer.
          "168.63.129.16");

  /** These end in an IPv4 address: compatible, mapped, translated, and the two of NAT64. */
  private static final List<AddressRange> ENDING_IN_IPV4 =
      ranges("::/80", "::ffff:0:0:0/96", "64:ff9b::/96", "64:ff9b:1::/48");

  private static final AddressRange SIX_TO_FOUR = ranges("2002::/16").get(0);
  private static final Set<String> NAMES =
      Set.of(
          "metadata",
          "metadata.google.internal",
          "metadata.goog",
          "instance-data",
          "instance-data.ec2.internal");

  private MetadataAddresses() {}

  public static boolean includes(InetAddress address) {
    return includes(address.getAddress());
  }

  /** For a name in lower case that someone else will look up. */
  public static boolean includesName(String name) {
    return NAMES.contains(name);
  }

  private static boolean includes(byte[] address) {
    return BANNED.stream().anyMatch(range -> range.contains(address))
        || (ENDING_IN_IPV4.stream().anyMatch(range -> range.contains(address))
            && includes(Arrays.copyOfRange(address, 12, 16)))
        || (SIX_TO_FOUR.contains(address) && includes(Arrays.copyOfRange(address, 2, 6)));
  }

  private static List<AddressRange> ranges(String... texts) {
    return Stream.of(texts).map(text -> AddressRange.parse(text).orElseThrow()).toList();
  }
}
