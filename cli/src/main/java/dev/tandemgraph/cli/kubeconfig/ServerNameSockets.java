package dev.tandemgraph.cli.kubeconfig;

import dev.tandemgraph.federation.connectors.net.AddressRange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/** Asks for tls-server-name in place of the URL's host. OkHttp only wraps connected sockets. */
final class ServerNameSockets extends SSLSocketFactory {
  private final SSLSocketFactory tls;
  private final String name;

  ServerNameSockets(SSLSocketFactory tls, String name) {
    this.tls = tls;
    this.name = name;
  }

  @Override
  public Socket createSocket(Socket connected, String host, int port, boolean autoClose)
      throws IOException {
    var socket = (SSLSocket) tls.createSocket(connected, name, port, autoClose);
    if (AddressRange.literal(name).isEmpty()) {
      // Left alone, Java sends no name that lacks a dot, such as "kubernetes".
      var parameters = socket.getSSLParameters();
      try {
        parameters.setServerNames(List.of(new SNIHostName(name)));
      } catch (IllegalArgumentException e) {
        throw new IOException("tls-server-name \"%s\" is not a host's name".formatted(name));
      }
      socket.setSSLParameters(parameters);
    }
    return socket;
  }

  @Override
  public String[] getDefaultCipherSuites() {
    return tls.getDefaultCipherSuites();
  }

  @Override
  public String[] getSupportedCipherSuites() {
    return tls.getSupportedCipherSuites();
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
