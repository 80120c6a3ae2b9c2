package dev.tandemgraph.cli.io;

import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.federation.connectors.net.ProxyServer;
import dev.tandemgraph.federation.connectors.net.ProxyServer.Protocol;
import java.io.IOException;
import java.net.Authenticator;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.Socket;
import java.util.function.Supplier;
import javax.net.SocketFactory;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The proxies and certificates of a command's outgoing calls. */
public final class Networks {
  private static final String AUTHORIZATION = "Proxy-Authorization";

  private Networks() {}

  public static Network ofThisProcess() {
    try {
      return Network.of(System.getenv());
    } catch (IOException e) {
      throw new CommandException(String.valueOf(e.getMessage()), e);
    }
  }

  /** {@code tls} is for a proxy whose own URL is https. */
  public static void useProxy(
      OkHttpClient.Builder client, ProxyServer proxy, Supplier<SSLSocketFactory> tls) {
    boolean socks = proxy.protocol() == Protocol.SOCKS5;
    client.proxy(
        new Proxy(
            socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
            new InetSocketAddress(proxy.host(), proxy.port())));
    if (proxy.protocol() == Protocol.HTTPS) {
      client.socketFactory(new TlsToProxy(tls.get()));
    }
    String authorization = proxy.authorization();
    if (authorization != null) {
      client.proxyAuthenticator(
          (route, challenge) ->
              challenge.request().header(AUTHORIZATION) == null
                  ? challenge.request().newBuilder().header(AUTHORIZATION, authorization).build()
                  : null);
    } else if (proxy.user() != null) {
      // Java's SOCKS client asks nobody else.
      Authenticator.setDefault(
          new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
              return "SOCKS5".equals(getRequestingProtocol()) && getRequestingPort() == proxy.port()
                  ? new PasswordAuthentication(proxy.user(), proxy.password().toCharArray())
                  : null;
            }
          });
    }
  }

  /** OkHttp asks only for sockets that are not yet connected. */
  private static final class TlsToProxy extends SocketFactory {
    private final SSLSocketFactory tls;

    TlsToProxy(SSLSocketFactory tls) {
      this.tls = tls;
    }

    @Override
    public Socket createSocket() throws IOException {
      var socket = (SSLSocket) tls.createSocket();
      var parameters = socket.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      socket.setSSLParameters(parameters);
      return socket;
    }

    @Override
    public Socket createSocket(String host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
      throw new UnsupportedOperationException();
    }
  }
}
