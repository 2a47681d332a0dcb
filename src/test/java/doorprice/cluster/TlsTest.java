package doorprice.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.support.BadInputException;
import doorprice.testing.Certificates;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Certificates that are out of date. No node is started. */
class TlsTest {
  @TempDir static Path temp;
  private static Path trust;
  private static Path good;
  private static Path expired;

  private final List<String> warnings = new ArrayList<>();

  @BeforeAll
  static void makeKeys() throws Exception {
    trust = temp.resolve("cluster.pem");
    good = Certificates.key("good", trust, "-ext", "bc:c");
    expired =
        Certificates.key("expired", trust, "-ext", "bc:c", "-startdate", "-9d", "-validity", "2");
  }

  private void check(X509Certificate peer, Path... trusted) throws Exception {
    var certificates = new ArrayList<X509Certificate>();
    for (Path key : trusted) {
      certificates.add(Certificates.of(key));
    }
    new PeerTrust(certificates, warnings::add)
        .checkClientTrusted(new X509Certificate[] {peer}, "EC");
  }

  @Test
  void aNodeRefusesItsOwnExpiredKeyAndWarnsOfAnExpiredPeer() {
    char[] password = Certificates.PASSWORD.toCharArray();

    assertThatThrownBy(() -> Tls.load(expired, password, trust, warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("expired.p12: its certificate expired at");
    Tls.load(good, password, trust, warnings::add);
    assertThat(warnings).singleElement().asString().contains("CN=expired expired at");
  }

  @Test
  void aPeerThatIsTrustedDirectlyMustBeInDate() throws Exception {
    Path early = Certificates.key("early", temp.resolve("other.pem"), "-startdate", "+9d");

    check(Certificates.of(good), good, expired);
    for (Path peer : List.of(expired, early)) {
      assertThatThrownBy(() -> check(Certificates.of(peer), good, peer))
          .isInstanceOf(CertificateException.class);
    }
    assertThat(String.join("\n", warnings))
        .contains("CN=expired: it expired at", "CN=early: it is not valid until");
  }

  @Test
  void anExpiredAuthorityVouchesForNobody() throws Exception {
    Path peer = Certificates.key("peer", temp.resolve("other.pem"));

    check(Certificates.signed(peer, good), good, expired);
    X509Certificate signedByExpired = Certificates.signed(peer, expired);
    assertThatThrownBy(() -> check(signedByExpired, good, expired))
        .isInstanceOf(CertificateException.class);
  }
}
