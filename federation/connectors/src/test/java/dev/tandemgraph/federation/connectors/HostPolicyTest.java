package dev.tandemgraph.federation.connectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Addresses here are only compared: nothing is looked up or connected to. */
class HostPolicyTest {

  @ParameterizedTest
  @CsvSource({
    ",                api.example,       192.0.2.1,          true",
    ",                api.example,       169.254.7.7,        false",
    ",                api.example,       ::ffff:169.254.7.7, false",
    ",                api.example,       fe80::7,            false",
    "api.example,     API.example.,      192.0.2.1,          true",
    "api.example,     my-api.example,    192.0.2.1,          false",
    "api.example,     api.example,       169.254.7.7,        false",
    "*.shop.example,  a.b.shop.example,  192.0.2.1,          true",
    "*.shop.example,  shop.example,      192.0.2.1,          false",
    "*.shop.example,  workshop.example,  192.0.2.1,          false",
    "192.0.2.0/25,    api.example,       192.0.2.127,        true",
    "192.0.2.0/25,    api.example,       192.0.2.128,        false",
    "192.0.2.1,       192.0.2.1,         192.0.2.1,          true",
    "0.0.0.0/0,       api.example,       2001:db8::1,        false",
    "2001:db8::/32,   api.example,       2001:db8::1,        true",
    "169.254.7.0/24,  api.example,       169.254.7.7,        true",
  })
  void judgesTheNameAndTheAddress(String pattern, String host, String address, boolean allowed)
      throws Exception {
    var policy = HostPolicy.allowing(pattern == null ? List.of() : List.of(pattern));
    var resolved = InetAddress.getByName(address);

    var refusal = catchThrowable(() -> policy.check(host, resolved));

    assertThat(refusal instanceof HostPolicy.RefusedException).isNotEqualTo(allowed);
  }

  @ParameterizedTest
  @CsvSource({
    "fd00:ec2::254, true",
    "fd00:ec2::23, true",
    "fd20:ce::254, true",
    "100.100.100.200, true",
    "168.63.129.16, true",
    "::ffff:100.100.100.200, true",
    "::169.254.7.7, true",
    "::ffff:0:169.254.7.7, true",
    "64:ff9b::169.254.7.7, true",
    "64:ff9b:1::169.254.7.7, true",
    "2002:a9fe:707::1, true",
    "fd00:ec3::254, false",
    "100.100.100.201, false",
    "64:ff9b::192.0.2.1, false",
    "2001:db8::169.254.7.7, false",
    "::1, false"
  })
  void refusesMetadataAddressesInEveryForm(String text, boolean refused) throws Exception {
    var address = InetAddress.getByName(text);
    var everyRange = HostPolicy.allowing(List.of("0.0.0.0/0", "::/0"));

    for (var policy : List.of(HostPolicy.allowing(List.of()), everyRange.neverMetadata())) {
      assertThat(catchThrowable(() -> policy.check("api.example", address)) != null)
          .isEqualTo(refused);
    }
  }

  @Test
  void refusesAMappedAddressThatAResolverGivesAsIpv6() throws Exception {
    var mapped =
        Inet6Address.getByAddress(
            null, HexFormat.of().parseHex("00000000000000000000ffffa9fe0707"), 0);

    assertThatThrownBy(() -> HostPolicy.allowing(List.of()).check("api.example", mapped))
        .hasMessage("api.example is a cloud's metadata address, which is not allowed");
  }

  @ParameterizedTest
  @CsvSource({
    ",              api.example,               ,             true",
    ",              api.example,               169.254.7.7,  false",
    ",              [fd00:ec2::254],           ,             false",
    ",              Metadata.Google.Internal., ,             false",
    ",              2851997447,                ,             false",
    ",              0xa9fe0707,                ,             false",
    ",              0251.0376.7.7,             ,             false",
    "api.example,   api.example,               ,             true",
    "api.example,   other.example,             ,             false",
    "192.0.2.0/24,  192.0.2.1,                 ,             true",
    "192.0.2.0/24,  api.example,               192.0.2.1,    false",
  })
  void judgesAHostBehindAProxy(String pattern, String host, String knownAs, boolean allowed)
      throws Exception {
    var policy = HostPolicy.allowing(pattern == null ? List.of() : List.of(pattern));
    List<InetAddress> known = knownAs == null ? List.of() : List.of(InetAddress.getByName(knownAs));

    var refusal = catchThrowable(() -> policy.checkProxied(host, name -> known));

    assertThat(refusal instanceof HostPolicy.RefusedException).isNotEqualTo(allowed);
  }

  @Test
  void resolvesOnlyAllowedHosts() throws Exception {
    assertThat(HostPolicy.allowing(List.of("127.0.0.0/8")).resolve("127.0.0.1")).hasSize(1);
    assertThatThrownBy(() -> HostPolicy.allowing(List.of("api.example")).resolve("localhost"))
        .hasMessage("localhost is not among the allowed hosts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "*", "a*.example", "http://a", "a:80", "10.0.0.0/33", "10.0.0.256", "10/8"})
  void refusesAMalformedPattern(String pattern) {
    assertThatIllegalArgumentException().isThrownBy(() -> HostPolicy.allowing(List.of(pattern)));
  }
}
