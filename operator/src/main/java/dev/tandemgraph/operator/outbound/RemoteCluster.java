package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.federation.connectors.HostPolicy;
import dev.tandemgraph.operator.kube.LeanSerialization;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SNIServerName;
import org.eclipse.jetty.client.BasicAuthentication;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.HttpProxy;
import org.eclipse.jetty.client.Origin;
import org.eclipse.jetty.client.ProxyConfiguration;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads single objects from the API server of a user's kubeconfig. It is no Kubernetes client, so
 * that the allowed hosts and the limits of {@link Outbound} hold.
 */
public final class RemoteCluster implements AutoCloseable {
  /** More than an API server stores. */
  private static final int MAX_BYTES = 4 << 20;

  private static final KubernetesSerialization SERIALIZATION = LeanSerialization.create();

  private final Kubeconfig config;
  private final Duration timeout;
  private final HttpClient client;

  RemoteCluster(Kubeconfig config, HostPolicy policy, Duration timeout) throws IOException {
    this.config = config;
    this.timeout = timeout;
    if (config.proxy() != null) {
      checkBehindProxy(policy, config.server().getHost());
    }
    client = HttpClients.start(policy, config.credentials().authorities());
    try {
      client.getSslContextFactory().reload(unused -> configure(client.getSslContextFactory()));
      useProxy(config.proxy());
    } catch (Exception e) {
      close();
      throw new IOException("its TLS settings cannot be used");
    }
  }

  public <T extends HasMetadata> Optional<T> get(Class<T> type, String namespace, String name)
      throws IOException {
    String plural = HasMetadata.getPlural(type);
    String version = HasMetadata.getApiVersion(type);
    URI url =
        URI.create(
            "%s/%s/%s/namespaces/%s/%s/%s"
                .formatted(
                    config.server().toString().replaceFirst("/+$", ""),
                    version.contains("/") ? "apis" : "api",
                    version,
                    segment(namespace),
                    plural,
                    segment(name)));
    Outbound.Reply reply =
        Outbound.await(
            client
                .newRequest(url)
                .headers(
                    headers ->
                        headers
                            .put("Accept", "application/json")
                            .put("Authorization", config.credentials().authorization())),
            url,
            timeout,
            MAX_BYTES);
    // The server's own words are left out, since they could repeat the credentials.
    return switch (reply.status()) {
      case 200 -> Optional.of(read(reply.body(), type, name));
      case 404 -> Optional.empty();
      case 401 -> throw new IOException("its cluster does not accept the kubeconfig's credentials");
      case 403 ->
          throw new IOException(
              "the kubeconfig's user may not get %s/%s in namespace %s"
                  .formatted(plural, name, namespace));
      default -> throw new IOException("its cluster answered with HTTP status " + reply.status());
    };
  }

  @Override
  public void close() {
    HttpClients.stop(client);
  }

  private static <T extends HasMetadata> T read(String json, Class<T> type, String name)
      throws IOException {
    T object;
    try {
      object = json.stripLeading().startsWith("{") ? SERIALIZATION.unmarshal(json, type) : null;
    } catch (RuntimeException e) {
      object = null;
    }
    if (object == null
        || object.getMetadata() == null
        || !name.equals(object.getMetadata().getName())) {
      throw new IOException(
          "its cluster's answer is not the %s that was asked for"
              .formatted(HasMetadata.getKind(type)));
    }
    return object;
  }

  private static String segment(String name) {
    return URLEncoder.encode(name, UTF_8);
  }

  private void configure(SslContextFactory.Client tls) {
    tls.setKeyStore(config.identity());
    tls.setKeyStorePassword("");
    if (config.insecure()) {
      tls.setTrustAll(true);
      tls.setEndpointIdentificationAlgorithm(null);
    }
    String serverName = config.serverName();
    if (serverName != null) {
      List<SNIServerName> names = List.of(new SNIHostName(serverName));
      tls.setSNIProvider((engine, unused) -> names);
    }
  }

  /** The kubeconfig's proxy or none, whatever the operator uses otherwise. */
  private void useProxy(@Nullable URI proxy) {
    ProxyConfiguration proxies = client.getProxyConfiguration();
    List.copyOf(proxies.getProxies()).forEach(proxies::removeProxy);
    if (proxy == null) {
      return;
    }
    boolean secure = proxy.getScheme().equals("https");
    var through =
        new HttpProxy(
            new Origin.Address(
                proxy.getHost(), HttpClient.normalizePort(proxy.getScheme(), proxy.getPort())),
            secure);
    proxies.addProxy(through);
    if (proxy.getUserInfo() != null) {
      String[] user = proxy.getUserInfo().split(":", 2);
      client
          .getAuthenticationStore()
          .addAuthenticationResult(
              new BasicAuthentication.BasicResult(
                  through.getURI(),
                  HttpHeader.PROXY_AUTHORIZATION,
                  user[0],
                  user.length > 1 ? user[1] : ""));
    }
  }

  /** The client checks only the host that it connects to, which is then the proxy. */
  private static void checkBehindProxy(HostPolicy policy, String host) throws IOException {
    try {
      HttpClients.checked(host, policy.resolve(host), 0);
    } catch (UnknownHostException e) {
      // Only the proxy knows its address, so its name has to be allowed.
      policy.check(host, InetAddress.getByAddress(new byte[4]));
    }
  }
}
