package dev.tandemgraph.federation.connectors.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/**
 * What a client trusts and presents.
 *
 * @param authorities none for the JVM's
 * @param certificate asked at each handshake, so that a renewed one is used
 */
public record Tls(
    List<X509Certificate> authorities, Supplier<Optional<ClientCertificate>> certificate) {
  public static final Tls DEFAULT = new Tls(List.of(), Optional::empty);

  private static final String FOLDER = "TANDEM_TLS_DIR";

  /**
   * Reads the folder that TANDEM_TLS_DIR names, which is laid out like a mounted Secret: tls.crt
   * and tls.key to present, and ca.crt to trust beside the JVM's authorities.
   */
  public static Tls of(Map<String, String> environment) throws IOException {
    String name = environment.getOrDefault(FOLDER, "");
    if (name.isEmpty()) {
      return DEFAULT;
    }
    Path folder = Path.of(name);
    try {
      var authorities = new ArrayList<X509Certificate>();
      if (Files.exists(folder.resolve("ca.crt"))) {
        authorities.addAll(Pem.certificates("ca.crt", read(folder, "ca.crt")));
        authorities.addAll(List.of(DEFAULT.trustManager().getAcceptedIssuers()));
        if (Files.notExists(folder.resolve("tls.crt"))
            && Files.notExists(folder.resolve("tls.key"))) {
          return new Tls(authorities, Optional::empty);
        }
      }
      var latest = new AtomicReference<>(certificateIn(folder));
      return new Tls(
          authorities, () -> Optional.of(latest.updateAndGet(known -> renewed(folder, known))));
    } catch (IOException e) {
      throw new IOException("%s=%s: %s".formatted(FOLDER, name, e.getMessage()), e);
    }
  }

  private static ClientCertificate renewed(Path folder, ClientCertificate known) {
    try {
      return known.chain().equals(Pem.certificates("tls.crt", read(folder, "tls.crt")))
          ? known
          : certificateIn(folder);
    } catch (IOException halfWritten) {
      return known;
    }
  }

  private static ClientCertificate certificateIn(Path folder) throws IOException {
    return ClientCertificate.parse(read(folder, "tls.crt"), read(folder, "tls.key"));
  }

  private static String read(Path folder, String file) throws IOException {
    if (!Files.isReadable(folder.resolve(file))) {
      throw new IOException(file + " is missing, or may not be read");
    }
    // PEM is ASCII, so without its zero bytes UTF-16 is the same text.
    return Files.readString(folder.resolve(file), ISO_8859_1).replace("\0", "");
  }

  public X509TrustManager trustManager() {
    try {
      KeyStore store = null;
      if (!authorities.isEmpty()) {
        store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (X509Certificate authority : authorities) {
          store.setCertificateEntry("authority-" + store.size(), authority);
        }
      }
      var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init(store);
      return (X509TrustManager) factory.getTrustManagers()[0];
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  public SSLContext context(X509TrustManager trust) {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          new KeyManager[] {new ClientKeyManager(certificate)}, new TrustManager[] {trust}, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
