package dev.tandemgraph.federation.connectors.net;

import dev.tandemgraph.federation.connectors.HostPolicy;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.HttpProxy;
import org.eclipse.jetty.client.Origin;
import org.eclipse.jetty.client.ProxyAuthenticationProtocolHandler;
import org.eclipse.jetty.client.Request;
import org.eclipse.jetty.client.Socks5;
import org.eclipse.jetty.client.Socks5Proxy;
import org.eclipse.jetty.client.WWWAuthenticationProtocolHandler;
import org.eclipse.jetty.http.HttpCookieStore;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpScheme;
import org.eclipse.jetty.util.component.ContainerLifeCycle;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/**
 * Makes requests that reach only the hosts that a policy allows, directly or through a proxy. It
 * keeps no cookies and follows no redirects.
 */
public final class GuardedClient extends ContainerLifeCycle {
  /** Servers close idle connections after as little as 5 s; a request sent just then is lost. */
  private static final long IDLE_MILLIS = 4_000;

  private final HostPolicy policy;
  private final Proxies proxies;
  private final HttpClient direct;

  /** Clients of their own, so that a URL which names the proxy gets none of its privileges. */
  private final Map<ProxyServer, HttpClient> proxied = new HashMap<>();

  /** {@code settings} is applied to each Jetty client before it starts. */
  public GuardedClient(HostPolicy policy, Network network, Consumer<HttpClient> settings) {
    this.policy = policy;
    proxies = network.proxies();
    direct = create(network.tls(), settings);
    guard(direct);
    for (ProxyServer proxy : proxies.servers()) {
      HttpClient client = create(network.tls(), settings);
      useProxy(client, proxy);
      if (proxies.isUsersOwn()) {
        guard(client);
      }
      proxied.put(proxy, client);
    }
  }

  /** Fails with {@link HostPolicy.RefusedException}, here or when the request is sent. */
  public CompletableFuture<Request> newRequest(URI url) {
    return proxied.isEmpty()
        ? CompletableFuture.completedFuture(direct.newRequest(url))
        : CompletableFuture.supplyAsync(() -> clientFor(url).newRequest(url), executor());
  }

  public Executor executor() {
    return direct.getExecutor();
  }

  @Override
  protected void doStart() throws Exception {
    super.doStart();
    for (HttpClient client : getBeans(HttpClient.class)) {
      // They would turn a 401 without a challenge into a protocol error.
      client.getProtocolHandlers().remove(WWWAuthenticationProtocolHandler.NAME);
      client.getProtocolHandlers().remove(ProxyAuthenticationProtocolHandler.NAME);
    }
  }

  private HttpClient clientFor(URI url) {
    Optional<HttpClient> through = proxies.choose(url).map(proxied::get);
    if (through.isPresent()) {
      try {
        policy.checkProxied(url.getHost(), proxies::addresses);
      } catch (HostPolicy.RefusedException e) {
        throw new CompletionException(e);
      }
    }
    return through.orElse(direct);
  }

  private HttpClient create(Tls tls, Consumer<HttpClient> settings) {
    var client = new HttpClient();
    client.setSslContextFactory(new SslContextFactory.Client());
    if (!tls.equals(Tls.DEFAULT)) {
      client.getSslContextFactory().setSslContext(tls.context(tls.trustManager()));
    }
    client.setFollowRedirects(false);
    client.setHttpCookieStore(new HttpCookieStore.Empty());
    client.setIdleTimeout(IDLE_MILLIS);
    settings.accept(client);
    addBean(client);
    return client;
  }

  /** The client connects to the very addresses that the policy has seen. */
  private void guard(HttpClient client) {
    client.setSocketAddressResolver(
        (host, port, context, promise) ->
            client
                .getExecutor()
                .execute(
                    () -> {
                      try {
                        promise.succeeded(
                            policy.resolve(host).stream()
                                .map(address -> new InetSocketAddress(address, port))
                                .toList());
                      } catch (IOException | RuntimeException e) {
                        promise.failed(e);
                      }
                    }));
  }

  private static void useProxy(HttpClient client, ProxyServer proxy) {
    var address = new Origin.Address(proxy.host(), proxy.port());
    if (proxy.protocol() == ProxyServer.Protocol.SOCKS5) {
      var socks = new Socks5Proxy(address, false);
      if (proxy.user() != null) {
        socks.putAuthenticationFactory(
            new Socks5.UsernamePasswordAuthenticationFactory(proxy.user(), proxy.password()));
      }
      client.getProxyConfiguration().addProxy(socks);
      return;
    }
    client
        .getProxyConfiguration()
        .addProxy(new HttpProxy(address, proxy.protocol() == ProxyServer.Protocol.HTTPS));
    String authorization = proxy.authorization();
    if (authorization != null) {
      client
          .getRequestListeners()
          .addBeginListener(
              request -> {
                // What goes through a tunnel is read by the server, and not by the proxy.
                if (HttpMethod.CONNECT.is(request.getMethod())
                    || HttpScheme.HTTP.is(request.getScheme())) {
                  request.headers(it -> it.put(HttpHeader.PROXY_AUTHORIZATION, authorization));
                }
              });
    }
  }
}
