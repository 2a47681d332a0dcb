package doorprice.actors.cluster;

import java.net.Socket;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedTrustManager;

/** Says why a certificate was refused. Akka would retry in silence, and the user wait for ever. */
final class ReportingTrust extends X509ExtendedTrustManager {
  private static final int MAX_REPORTS = 100;

  private final X509ExtendedTrustManager trust;
  private final Consumer<String> refusals;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  ReportingTrust(X509ExtendedTrustManager trust, Consumer<String> refusals) {
    this.trust = trust;
    this.refusals = refusals;
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    try {
      trust.checkClientTrusted(chain, type, engine);
    } catch (CertificateException e) {
      throw report(chain, e);
    }
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    trust.checkClientTrusted(chain, type, socket);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
    trust.checkClientTrusted(chain, type);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    try {
      trust.checkServerTrusted(chain, type, engine);
    } catch (CertificateException e) {
      throw report(chain, e);
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    trust.checkServerTrusted(chain, type, socket);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
    trust.checkServerTrusted(chain, type);
  }

  // Only a hint to peers. Given one, a stranger sends no certificate, and we could not name it.
  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }

  private CertificateException report(X509Certificate[] chain, CertificateException refusal) {
    Throwable cause = refusal;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        ("refused a peer with the certificate " + chain[0].getSubjectX500Principal())
            + (": " + cause.getMessage());
    if (reported.size() < MAX_REPORTS && reported.add(message)) {
      refusals.accept(message);
    }
    return refusal;
  }
}
