package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedBriefTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "south-carolina-forest, 1",
    "south-carolina-forest --set pricing.zones=supplier --set refinery.backup-price=12, 1",
    "south-carolina-forest --sites --cases CASES, 2"
  })
  void itFitsOnLetterAndOnA4(String arguments, int sheets)
      throws IOException, InterruptedException {
    Browser.assumeInstalled();
    Path cases =
        Files.writeString(
            temp.resolve("cases.conf"),
            IntStream.range(0, 12)
                .mapToObj(i -> "\"a harvest of " + i + " tenths\".supply.factor = " + i / 10.0)
                .collect(Collectors.joining("\n")));
    Stream<Object> words =
        Stream.of(arguments.split(" ")).map(word -> word.equals("CASES") ? cases : word);
    Cli.run(Stream.concat(Stream.of("brief", "--out", temp.resolve("brief")), words).toArray());

    String page = Files.readString(temp.resolve("brief/report.html"));

    assertThat(page.split("<svg class=\"map\"", -1)).hasSize(1 + sheets);
    assertThat(Browser.printedPages(page, "letter", temp)).isEqualTo(sheets);
    assertThat(Browser.printedPages(page, "A4", temp)).isEqualTo(sheets);
  }
}
