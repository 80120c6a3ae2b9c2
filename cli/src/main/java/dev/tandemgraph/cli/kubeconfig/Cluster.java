package dev.tandemgraph.cli.kubeconfig;

import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.io.Networks;
import dev.tandemgraph.federation.connectors.net.Pem;
import dev.tandemgraph.federation.connectors.net.Proxies;
import dev.tandemgraph.federation.connectors.net.ProxyServer;
import dev.tandemgraph.federation.connectors.net.Tls;
import dev.tandemgraph.federation.connectors.net.TrustAnyone;
import dev.tandemgraph.operator.kube.LeanSerialization;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.http.HttpClient;
import io.fabric8.kubernetes.client.okhttp.OkHttpClientFactory;
import java.io.IOException;
import java.net.Proxy;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSessionContext;
import javax.net.ssl.X509TrustManager;
import okhttp3.ConnectionPool;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;

/** The cluster that a context names, and the user who asks it. */
public final class Cluster {
  private static final Duration TIMEOUT = Duration.ofSeconds(15);

  private final Entry cluster;
  private final Entry user;
  private final Entry context;
  private final Map<String, String> environment;
  private final HttpUrl server;
  private final boolean insecure;
  private final ConnectionPool connections = new ConnectionPool();
  private final Authentication authentication;
  private final X509TrustManager trust;
  private final SSLContext tls;

  Cluster(Entry context, Entry cluster, Entry user, Map<String, String> environment) {
    this.cluster = cluster;
    this.user = user;
    this.context = context;
    this.environment = environment;
    insecure = cluster.text("insecure-skip-tls-verify").orElse("").matches("(?i)true|yes|on");
    List<X509Certificate> authorities = authorities(cluster);
    server = server(cluster, insecure || !authorities.isEmpty());
    authentication =
        new Authentication(
            user, () -> isPrivate() ? Login.of(user, cluster) : Login.NONE, this::reconnect);
    var settings = new Tls(authorities, authentication::certificate);
    trust = insecure ? new TrustAnyone() : settings.trustManager();
    tls = settings.context(trust);
  }

  public String server() {
    return server.toString();
  }

  /** The context's. */
  public String namespace() {
    return context.text("namespace").orElse("default");
  }

  /** The client reads objects as {@link LeanSerialization} does. */
  public KubernetesClient connect(String chosenNamespace) {
    Config config = Config.empty();
    config.setMasterUrl(server());
    config.setNamespace(chosenNamespace);
    config.setRequestTimeout((int) TIMEOUT.toMillis());
    config.setRequestRetryBackoffLimit(2);
    HttpClient.Factory transport =
        new OkHttpClientFactory() {
          @Override
          protected void additionalConfig(OkHttpClient.Builder http) {
            configure(http);
          }
        };
    return new KubernetesClientBuilder()
        .withConfig(config)
        .withKubernetesSerialization(LeanSerialization.create())
        .withHttpClientFactory(
            new HttpClient.Factory() {
              @Override
              public HttpClient.Builder newBuilder() {
                return transport.newBuilder();
              }

              /** Without fabric8's own TLS, proxy and credentials, which differ from kubectl's. */
              @Override
              public HttpClient.Builder newBuilder(Config ignored) {
                HttpClient.Builder builder = newBuilder();
                builder.tag(config.getRequestConfig());
                if (isPrivate()) {
                  AuthProvider.of(context, user)
                      .ifPresent(it -> builder.addOrReplaceInterceptor("oidc", it));
                }
                return builder;
              }
            })
        .build();
  }

  private void configure(OkHttpClient.Builder http) {
    http.readTimeout(Duration.ZERO)
        .pingInterval(TIMEOUT)
        .connectionPool(connections)
        // The API server names the manager of a field after it.
        .addInterceptor(
            chain ->
                chain.proceed(
                    chain.request().newBuilder().header("User-Agent", "tandem-cli").build()))
        .addInterceptor(authentication)
        .sslSocketFactory(tls.getSocketFactory(), trust)
        .proxy(Proxy.NO_PROXY);
    proxy().ifPresent(proxy -> Networks.useProxy(http, proxy, tls::getSocketFactory));
    Optional<String> name = cluster.text("tls-server-name");
    if (name.isPresent()) {
      HostnameVerifier usual = http.build().hostnameVerifier();
      http.sslSocketFactory(new ServerNameSockets(tls.getSocketFactory(), name.get()), trust)
          .hostnameVerifier((host, session) -> usual.verify(name.get(), session));
    }
    if (insecure) {
      http.hostnameVerifier((host, session) -> true);
    }
  }

  /** Credentials never cross a network in plain text. */
  private boolean isPrivate() {
    return server.isHttps() || Proxies.isLoopback(server.host());
  }

  /** A connection, and a session that is resumed, keep the certificate that they began with. */
  private void reconnect() {
    SSLSessionContext sessions = tls.getClientSessionContext();
    Collections.list(sessions.getIds()).stream()
        .flatMap(id -> Optional.ofNullable(sessions.getSession(id)).stream())
        .forEach(session -> session.invalidate());
    connections.evictAll();
  }

  private Optional<ProxyServer> proxy() {
    Optional<String> url = cluster.text("proxy-url");
    try {
      return url.isPresent()
          ? Optional.of(ProxyServer.parse("proxy-url", url.get()))
          : Proxies.of(environment).choose(server.uri());
    } catch (IOException e) {
      throw url.isPresent()
          ? cluster.mistake(e.getMessage())
          : new CommandException(String.valueOf(e.getMessage()));
    }
  }

  private static HttpUrl server(Entry cluster, boolean secure) {
    String text = cluster.text("server").orElse("");
    HttpUrl url =
        HttpUrl.parse(text.contains("://") ? text : (secure ? "https://" : "http://") + text);
    if (url == null) {
      throw cluster.mistake("server must be a URL such as https://cluster.example:6443");
    }
    return url.newBuilder().username("").password("").query(null).fragment(null).build();
  }

  private static List<X509Certificate> authorities(Entry cluster) {
    Optional<String> pem = cluster.content("certificate-authority");
    try {
      return pem.isEmpty() ? List.of() : Pem.certificates("the certificate authority", pem.get());
    } catch (IOException e) {
      throw cluster.mistake(e.getMessage());
    }
  }
}
