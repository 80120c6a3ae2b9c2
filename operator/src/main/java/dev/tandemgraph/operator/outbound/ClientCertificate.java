package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PublicKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a certificate and its key. The Kubernetes client's reader would add the JVM's own key store
 * to them.
 */
final class ClientCertificate {
  private static final Pattern KEY =
      Pattern.compile("-----BEGIN (RSA |EC )?PRIVATE KEY-----([^-]+)-----");

  private ClientCertificate() {}

  /** A store with an empty password. */
  static KeyStore of(String certificatePem, String keyPem)
      throws GeneralSecurityException, IOException {
    Certificate[] chain =
        CertificateFactory.getInstance("X.509")
            .generateCertificates(new ByteArrayInputStream(certificatePem.getBytes(UTF_8)))
            .toArray(Certificate[]::new);
    Matcher pem = KEY.matcher(keyPem);
    if (chain.length == 0 || !pem.find()) {
      throw new GeneralSecurityException("no certificate or no key");
    }
    PublicKey publicKey = chain[0].getPublicKey();
    byte[] key = Base64.getMimeDecoder().decode(pem.group(2));
    var pkcs8 = new PKCS8EncodedKeySpec(pem.group(1) == null ? key : asPkcs8(key, publicKey));
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(
        "client",
        KeyFactory.getInstance(publicKey.getAlgorithm()).generatePrivate(pkcs8),
        new char[0],
        chain);
    return store;
  }

  /**
   * Java reads only PKCS #8, which wraps the older forms with the algorithm that the public key
   * begins with.
   */
  private static byte[] asPkcs8(byte[] key, PublicKey publicKey) {
    byte[] encoded = publicKey.getEncoded();
    int start = 2 + (encoded[1] < 0 ? encoded[1] & 0x7f : 0);
    int algorithmLength = 2 + encoded[start + 1];
    int length = 3 + algorithmLength + 4 + key.length;
    return ByteBuffer.allocate(4 + length)
        .putShort((short) 0x3082)
        .putShort((short) length)
        .put(new byte[] {2, 1, 0})
        .put(encoded, start, algorithmLength)
        .putShort((short) 0x0482)
        .putShort((short) key.length)
        .put(key)
        .array();
  }
}
