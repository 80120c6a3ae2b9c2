package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.federation.connectors.HostPolicy;
import dev.tandemgraph.federation.connectors.net.GuardedClient;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.federation.connectors.net.Proxies;
import dev.tandemgraph.federation.connectors.net.Tls;
import dev.tandemgraph.federation.connectors.net.TrustAnyone;
import dev.tandemgraph.operator.kube.LeanSerialization;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SNIServerName;
import org.eclipse.jetty.util.ssl.SslContextFactory;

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
  private final GuardedClient client;

  /** Takes the operator's proxies unless the kubeconfig names one, and never its certificate. */
  RemoteCluster(Kubeconfig config, HostPolicy policy, Proxies proxies, Duration timeout)
      throws IOException {
    this.config = config;
    this.timeout = timeout;
    Tls tls = requireNonNullElse(config.credentials().tls(), Tls.DEFAULT);
    var network =
        new Network(config.proxy() == null ? proxies : Proxies.always(config.proxy()), tls);
    try {
      client = HttpClients.start(policy, network, factory -> configure(config, tls, factory));
    } catch (IllegalArgumentException e) {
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
            client,
            url,
            request ->
                request.headers(
                    headers ->
                        headers
                            .put("Accept", "application/json")
                            .put("Authorization", config.credentials().authorization())),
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

  private static void configure(Kubeconfig config, Tls tls, SslContextFactory.Client factory) {
    if (config.insecure()) {
      factory.setSslContext(tls.context(new TrustAnyone()));
      factory.setEndpointIdentificationAlgorithm(null);
    }
    String serverName = config.serverName();
    if (serverName != null) {
      List<SNIServerName> names = List.of(new SNIHostName(serverName));
      factory.setSNIProvider((engine, unused) -> names);
    }
  }
}
