package doorprice.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Keys and certificates for 127.0.0.1, made with keytool as in docs/studies.md. */
public final class Certificates {
  public static final String PASSWORD = "test-password";

  private Certificates() {}

  /**
   * Makes a key beside a PEM file, adds its certificate to that file, and returns the key's file.
   */
  public static Path key(String name, Path pem, String... options) throws Exception {
    Path file = pem.resolveSibling(name + ".p12");
    keytool(file, "-genkeypair -keyalg EC -ext san=ip:127.0.0.1 -dname CN=" + name, options);
    String text = Base64.getMimeEncoder().encodeToString(of(file).getEncoded());
    Files.writeString(
        pem,
        "-----BEGIN CERTIFICATE-----\n" + text + "\n-----END CERTIFICATE-----\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    return file;
  }

  public static X509Certificate of(Path key) throws Exception {
    return (X509Certificate)
        KeyStore.getInstance(key.toFile(), PASSWORD.toCharArray()).getCertificate("node");
  }

  /** A certificate for a key, valid from today, that an authority has signed. */
  public static X509Certificate signed(Path key, Path authority) throws Exception {
    String request = key + ".csr";
    keytool(key, "-certreq", "-file", request);
    keytool(authority, "-gencert", "-infile", request, "-outfile", key + ".crt");
    try (InputStream in = Files.newInputStream(Path.of(key + ".crt"))) {
      return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(in);
    }
  }

  private static void keytool(Path key, String words, String... more) throws Exception {
    var command =
        new ArrayList<>(
            List.of(Jvms.tool("keytool"), "-J" + Jvms.QUICK_COMPILER, "-keystore", key.toString()));
    command.addAll(List.of((words + " -alias node -storepass " + PASSWORD).split(" ")));
    command.addAll(List.of(more));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
  }
}
