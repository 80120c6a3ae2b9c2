package dev.tandemgraph.federation.connectors.net;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Reads PEM text, and skips whatever stands between its blocks. */
public final class Pem {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);

  record Block(String label, String base64) {
    byte[] bytes() {
      return Base64.getMimeDecoder().decode(base64);
    }
  }

  private Pem() {}

  /** At least one. Errors call the text {@code name}. */
  public static List<X509Certificate> certificates(String name, String text) throws IOException {
    var certificates = new ArrayList<X509Certificate>();
    try {
      for (Block block : blocks(text)) {
        if (block.label().equals("CERTIFICATE")) {
          certificates.add(
              (X509Certificate)
                  CertificateFactory.getInstance("X.509")
                      .generateCertificate(new ByteArrayInputStream(block.bytes())));
        }
      }
    } catch (CertificateException | IllegalArgumentException e) {
      throw new IOException(name + " has a damaged certificate", e);
    }
    if (certificates.isEmpty()) {
      throw new IOException(name + " is not a PEM certificate");
    }
    return List.copyOf(certificates);
  }

  static List<Block> blocks(String text) {
    return BLOCK.matcher(text).results().map(it -> new Block(it.group(1), it.group(2))).toList();
  }
}
