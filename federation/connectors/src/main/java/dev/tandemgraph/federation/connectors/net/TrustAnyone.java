package dev.tandemgraph.federation.connectors.net;

import java.security.cert.X509Certificate;
import javax.net.ssl.X509TrustManager;

/** For a kubeconfig's insecure-skip-tls-verify. */
public final class TrustAnyone implements X509TrustManager {
  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType) {}

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType) {}

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }
}
