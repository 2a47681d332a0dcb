package doorprice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and it shares its words with the product. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```.*?```");
  private static final Pattern RELATIVE_LINK =
      Pattern.compile("]\\((?![a-z]+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern MENTION = Pattern.compile("docs/[\\w-]+\\.md");
  private static final Pattern JOINED_STRINGS = Pattern.compile("\" \\+ \"");

  private static final List<String> RETIRED =
      List.of(
          "best prices",
          "best possible prices",
          "best door prices",
          "single owner",
          "central planner",
          "centralized model",
          "its linear model",
          "best bill",
          "refinery's bill",
          "no agreement",
          "new samples",
          "frictions");

  /** Programs may match these stop reasons and notes, which are released. */
  private static final List<String> STORED_TEXTS =
      List.of(
          "at the best prices the refinery would rather fall short",
          "the best prices cost $0",
          "the best prices it could find have been posted");

  @Test
  void everyRelativeLinkResolves() throws IOException {
    var broken = new ArrayList<String>();
    for (Path page : pages()) {
      for (MatchResult link : RELATIVE_LINK.matcher(prose(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    assertThat(Files.readString(README))
        .contains(
            files("docs", ".md").stream().map(page -> "(docs/" + page.getFileName()).toList());
  }

  @Test
  void everyPageThatTheProductNamesExists() throws IOException {
    for (Path source : productSources()) {
      for (MatchResult page : MENTION.matcher(Files.readString(source)).results().toList()) {
        assertThat(Path.of(page.group())).as(source.toString()).exists();
      }
    }
  }

  @Test
  void theManualUsesNoRetiredWords() throws IOException {
    var found = new ArrayList<String>();
    for (Path page : pages()) {
      found.addAll(retiredWords(page, Files.readString(page)));
    }
    assertThat(found).isEmpty();
  }

  @Test
  void theProductUsesNoRetiredWords() throws IOException {
    var found = new ArrayList<String>();
    for (Path source : productSources()) {
      boolean isJava = source.toString().endsWith(".java");
      String code =
          Files.readAllLines(source).stream()
              .filter(line -> !isJava || line.contains("\""))
              .map(String::strip)
              .filter(line -> !line.startsWith("/") && !line.startsWith("*"))
              .collect(Collectors.joining(" "));
      found.addAll(retiredWords(source, JOINED_STRINGS.matcher(code).replaceAll("")));
    }
    assertThat(found).isEmpty();
  }

  private static List<Path> productSources() throws IOException {
    List<Path> sources = new ArrayList<>(files("src/main/java", ".java"));
    sources.addAll(files("actors", ".java"));
    sources.addAll(files("src/main/resources/doorprice/cli/help", ".txt"));
    sources.addAll(files("src/main/resources/doorprice/web/page", ".js"));
    sources.addAll(files("src/python/doorprice", ".py"));
    return sources;
  }

  /** One entry for each use. */
  private static List<String> retiredWords(Path file, String text) {
    String plain =
        text.lines().map(String::strip).collect(Collectors.joining(" ")).toLowerCase(Locale.ROOT);
    for (String stored : STORED_TEXTS) {
      plain = plain.replace(stored, "");
    }
    var found = new ArrayList<String>();
    for (String words : RETIRED) {
      for (int at = plain.indexOf(words); at >= 0; at = plain.indexOf(words, at + 1)) {
        found.add(file + ": " + words);
      }
    }
    return found;
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(README), files("docs", ".md").stream()).toList();
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
