package doorprice.cluster;

import akka.remote.artery.tcp.SSLEngineProvider;
import doorprice.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManager;
import scala.Option;

/** Mutual TLS 1.3: this node's key, and the only certificates that it trusts. */
public final class Tls {
  private final SSLContext context;

  private Tls(SSLContext context) {
    this.context = context;
  }

  /**
   * Reads both files now, so that a fault in them shows before any port opens.
   *
   * @param key a PKCS #12 file with this node's private key and certificate
   * @param trust PEM certificates: the other nodes' own, or the authority that signed them
   * @param warnings told of trusted certificates that are out of date, and why a peer was refused
   */
  public static Tls load(Path key, char[] password, Path trust, Consumer<String> warnings) {
    KeyManager[] identity = readKey(key, password);
    TrustManager[] peers = {new PeerTrust(readTrust(trust, warnings), warnings)};
    try {
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(identity, peers, null);
      return new Tls(context);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java has no TLS 1.3", e);
    }
  }

  private static KeyManager[] readKey(Path file, char[] password) {
    try (InputStream in = open(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password);
      boolean hasKey = false;
      for (String alias : Collections.list(store.aliases())) {
        if (store.isKeyEntry(alias)
            && store.getCertificate(alias) instanceof X509Certificate certificate) {
          hasKey = true;
          PeerTrust.outOfDate(certificate)
              .ifPresent(
                  why -> {
                    throw new BadInputException(
                        file + ": its certificate " + why + "; make a new key");
                  });
        }
      }
      if (!hasKey) {
        throw new BadInputException(file + ": it holds no private key");
      }
      var factory = KeyManagerFactory.getInstance("SunX509");
      factory.init(store, password);
      return factory.getKeyManagers();
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(
          e.getCause() instanceof UnrecoverableKeyException
              ? file + ": the password in DOORPRICE_TLS_PASSWORD does not open it"
              : file + ": not a PKCS #12 key file (" + e.getMessage() + ")");
    }
  }

  private static List<X509Certificate> readTrust(Path file, Consumer<String> warnings) {
    try (InputStream in = open(file)) {
      List<X509Certificate> trusted =
          CertificateFactory.getInstance("X.509").generateCertificates(in).stream()
              .map(X509Certificate.class::cast)
              .toList();
      if (trusted.isEmpty()) {
        throw new CertificateException("it holds none");
      }
      for (X509Certificate one : trusted) {
        PeerTrust.outOfDate(one)
            .ifPresent(
                why ->
                    warnings.accept(
                        file
                            + ": "
                            + one.getSubjectX500Principal()
                            + " "
                            + why
                            + ", so it is not trusted"));
      }
      return trusted;
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(
          file + ": not a file of PEM certificates (" + e.getMessage() + ")");
    }
  }

  private static InputStream open(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException(file + ": no such file, or it cannot be read");
    }
    return Files.newInputStream(file);
  }

  SSLEngineProvider engines() {
    return new SSLEngineProvider() {
      @Override
      public SSLEngine createServerSSLEngine(String host, int port) {
        return engine(host, port, false);
      }

      @Override
      public SSLEngine createClientSSLEngine(String host, int port) {
        return engine(host, port, true);
      }

      // The handshake has already checked all that there is to check.
      @Override
      public Option<Throwable> verifyClientSession(String host, SSLSession session) {
        return Option.empty();
      }

      @Override
      public Option<Throwable> verifyServerSession(String host, SSLSession session) {
        return Option.empty();
      }
    };
  }

  private SSLEngine engine(String host, int port, boolean client) {
    SSLEngine engine = context.createSSLEngine(host, port);
    engine.setUseClientMode(client);
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setProtocols(new String[] {"TLSv1.3"});
    if (client) {
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
    } else {
      parameters.setNeedClientAuth(true);
    }
    engine.setSSLParameters(parameters);
    return engine;
  }
}
