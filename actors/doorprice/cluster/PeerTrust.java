package doorprice.cluster;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;

/**
 * Accepts a peer's certificate only if it is trusted and in date, and says why one is refused. Akka
 * would retry in silence, and the user would wait for ever.
 */
final class PeerTrust extends X509ExtendedTrustManager {
  private static final int MAX_REPORTS = 100;

  private interface Check {
    void by(X509ExtendedTrustManager trust) throws CertificateException;
  }

  private final List<X509Certificate> trusted;
  private final Consumer<String> refusals;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  PeerTrust(List<X509Certificate> trusted, Consumer<String> refusals) {
    this.trusted = trusted;
    this.refusals = refusals;
  }

  /** Why a certificate is not valid today, if it is not. */
  static Optional<String> outOfDate(X509Certificate certificate) {
    Instant from = certificate.getNotBefore().toInstant();
    Instant until = certificate.getNotAfter().toInstant();
    if (Instant.now().isAfter(until)) {
      return Optional.of("expired at " + until);
    }
    return Optional.of("is not valid until " + from).filter(why -> Instant.now().isBefore(from));
  }

  private void check(X509Certificate[] chain, Check check) throws CertificateException {
    try {
      Optional<String> why = outOfDate(chain[0]);
      if (why.isPresent()) {
        throw new CertificateException("it " + why.get());
      }
      check.by(trustInDate());
    } catch (IOException | GeneralSecurityException refusal) {
      Throwable cause = refusal;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      String message =
          "refused a peer with the certificate "
              + chain[0].getSubjectX500Principal()
              + ": "
              + cause.getMessage();
      if (reported.size() < MAX_REPORTS && reported.add(message)) {
        refusals.accept(message);
      }
      throw new CertificateException(message, refusal);
    }
  }

  // PKIX never checks the dates of what it is told to trust, and a worker may outlive them.
  private X509ExtendedTrustManager trustInDate() throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    for (X509Certificate certificate : trusted) {
      if (outOfDate(certificate).isEmpty()) {
        store.setCertificateEntry("trusted-" + store.size(), certificate);
      }
    }
    if (store.size() == 0) {
      throw new CertificateException("every certificate in --tls-trust is out of date");
    }
    var factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    return (X509ExtendedTrustManager) factory.getTrustManagers()[0];
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    check(chain, trust -> trust.checkClientTrusted(chain, type, engine));
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    check(chain, trust -> trust.checkClientTrusted(chain, type, socket));
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
    check(chain, trust -> trust.checkClientTrusted(chain, type));
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    check(chain, trust -> trust.checkServerTrusted(chain, type, engine));
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    check(chain, trust -> trust.checkServerTrusted(chain, type, socket));
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
    check(chain, trust -> trust.checkServerTrusted(chain, type));
  }

  // If it were told whom we trust, a stranger would send no certificate, and we could not name it.
  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }
}
