package dev.tandemgraph.federation.connectors.net;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.List;

/** A certificate chain and its key, to present to a server. */
public record ClientCertificate(List<X509Certificate> chain, PrivateKey key) {
  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;
  private static final byte[] VERSION_0 = {0x02, 1, 0};

  /** Reads PEM. The key is RSA, EC or Ed25519, in the form of PKCS#8, PKCS#1 or SEC1. */
  public static ClientCertificate parse(String certificatePem, String keyPem) throws IOException {
    List<X509Certificate> chain = Pem.certificates("the client certificate", certificatePem);
    Pem.Block block =
        Pem.blocks(keyPem).stream()
            .filter(it -> it.label().endsWith("PRIVATE KEY"))
            .findFirst()
            .orElseThrow(() -> new IOException("the client key is not a PEM private key"));
    if (block.label().startsWith("ENCRYPTED") || block.base64().contains("ENCRYPTED")) {
      throw new IOException("the client key has a passphrase, which is not supported");
    }
    PublicKey expected = chain.get(0).getPublicKey();
    try {
      byte[] pkcs8 =
          block.label().equals("PRIVATE KEY") ? block.bytes() : asPkcs8(block.bytes(), expected);
      PrivateKey key =
          KeyFactory.getInstance(expected.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      if (arePair(key, expected)) {
        return new ClientCertificate(chain, key);
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException("the client key is damaged, or is not the client certificate's", e);
    }
    throw new IOException("the client key is not the client certificate's");
  }

  /** Java reads only PKCS#8, which is the older forms behind the certificate's algorithm. */
  private static byte[] asPkcs8(byte[] key, PublicKey certified) {
    byte[] info = certified.getEncoded();
    int start = 2 + (info[1] < 0 ? info[1] & 0x7f : 0);
    byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + info[start + 1]);
    return der(SEQUENCE, VERSION_0, algorithm, der(OCTET_STRING, key));
  }

  private static byte[] der(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    var out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 0xff) {
      out.write(0x82);
      out.write(length >> 8);
    } else if (length > 0x7f) {
      out.write(0x81);
    }
    out.write(length);
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  private static boolean arePair(PrivateKey key, PublicKey certified)
      throws GeneralSecurityException {
    var signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "RSA" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    signature.update(certified.getEncoded());
    byte[] signed = signature.sign();
    signature.initVerify(certified);
    signature.update(certified.getEncoded());
    return signature.verify(signed);
  }

  @Override
  public String toString() {
    return "ClientCertificate[" + chain.get(0).getSubjectX500Principal() + "]";
  }
}
