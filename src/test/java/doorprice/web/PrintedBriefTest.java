package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedBriefTest extends BrowserFixture {
  @ParameterizedTest
  @CsvSource({
    "south-carolina-forest, 1",
    "south-carolina-forest --set pricing.zones=supplier --set refinery.backup-price=12, 1",
    "south-carolina-forest --sites --cases CASES, 2"
  })
  void itFitsOnLetterAndOnA4(String arguments, int sheets) throws IOException {
    Path cases =
        Files.writeString(
            temp.resolve("cases.conf"),
            IntStream.range(0, 12)
                .mapToObj(i -> "\"a harvest of " + i + " tenths\".supply.factor = " + i / 10.0)
                .collect(Collectors.joining("\n")));
    Stream<Object> words =
        Stream.of(arguments.split(" ")).map(word -> word.equals("CASES") ? cases : word);
    Cli.run(Stream.concat(Stream.of("brief", "--out", temp.resolve("brief")), words).toArray());

    browser.open(temp.resolve("brief/report.html").toUri());

    assertThat(browser.texts(".map .place")).hasSize(46 * sheets);
    assertThat(browser.printedPages(8.5, 11)).isEqualTo(sheets);
    assertThat(browser.printedPages(8.27, 11.69)).isEqualTo(sheets);
  }
}
