package doorprice.plugin;

import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.support.MadeBy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginSpecTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      exec:prog --weights 1,2           | exec:prog --weights 1,2
      ladder,exec:prog -w 1,2, explorer | ladder;exec:prog -w 1,2;explorer
      exec:a 1,2,exec:b,c.py,d.jar#E    | exec:a 1,2;exec:b;c.py;d.jar#E
      exec:a "x,ladder" 'y,ladder',B.java | exec:a "x,ladder" 'y,ladder';B.java
      exec:run --cores 1,2 mine.py      | exec:run --cores 1,2 mine.py
      it's.py, lader,                   | it's.py;lader
      """)
  void aCommaEndsACommandOnlyIfAPolicyFollows(String list, String specs) {
    assertThat(PluginList.split(PluginKind.POLICY, list)).containsExactly(specs.split(";"));
  }

  @Test
  void anyPathToItsFileNamesTheSamePolicy(@TempDir Path folder) {
    Path here = Path.of("").toAbsolutePath();
    Path file = new Policies(folder).write("it's mine/a.jar", "any");
    var jar = new PluginSpec(here.relativize(file) + "#Mine");
    var program = new PluginSpec("exec:sh \"" + here.relativize(file) + "\" 'a b'");

    assertThat(jar.fingerprint()).isEqualTo(new PluginSpec(file + "#Mine").fingerprint());
    assertThat(program.fingerprint())
        .isEqualTo(new PluginSpec("exec:sh \"" + file + "\" 'a b'").fingerprint());
    assertThat(List.of(jar, program))
        .allSatisfy(
            spec ->
                assertThat(PluginSpec.digestsOf(spec.text()))
                    .containsExactly(new MadeBy.File("a.jar", sha256Hex("any"))));
    assertThat(jar.files()).containsExactly(here.relativize(file));
  }
}
