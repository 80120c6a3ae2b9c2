package dev.tandemgraph.federation.connectors.net;

import java.net.Socket;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedKeyManager;
import org.jspecify.annotations.Nullable;

/** Presents a certificate whichever issuers the server names, as curl and kubectl do. */
final class ClientKeyManager extends X509ExtendedKeyManager {
  private static final String ALIAS = "client";

  private final Supplier<Optional<ClientCertificate>> current;

  /** A handshake asks for the key and the chain in turn, and must not see a renewal in between. */
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<ClientCertificate> chosen = new ThreadLocal<>();

  ClientKeyManager(Supplier<Optional<ClientCertificate>> current) {
    this.current = current;
  }

  private @Nullable String choose(String[] keyTypes) {
    Optional<ClientCertificate> fitting =
        current.get().filter(it -> List.of(keyTypes).contains(it.key().getAlgorithm()));
    fitting.ifPresent(chosen::set);
    return fitting.isPresent() ? ALIAS : null;
  }

  @Override
  public @Nullable String chooseClientAlias(String[] keyTypes, Principal[] issuers, Socket socket) {
    return choose(keyTypes);
  }

  @Override
  public @Nullable String chooseEngineClientAlias(
      String[] keyTypes, Principal[] issuers, SSLEngine engine) {
    return choose(keyTypes);
  }

  @Override
  public X509Certificate[] getCertificateChain(String alias) {
    return chosen.get().chain().toArray(X509Certificate[]::new);
  }

  @Override
  public PrivateKey getPrivateKey(String alias) {
    return chosen.get().key();
  }

  @Override
  public String[] getClientAliases(String keyType, Principal[] issuers) {
    return new String[] {ALIAS};
  }

  @Override
  public String[] getServerAliases(String keyType, Principal[] issuers) {
    return new String[0];
  }

  @Override
  public @Nullable String chooseServerAlias(String keyType, Principal[] issuers, Socket socket) {
    return null;
  }
}
