package doorprice.plugin;

import doorprice.support.BadInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command that plays a policy or a strategy.
 *
 * @param name for reports; it leaves out folders, which differ between machines
 * @param command the executable's full path, then its arguments
 * @param mayBuffer whether what it prints may be held back until it flushes
 */
record Program(String name, List<String> command, boolean mayBuffer) {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern WORD =
      Pattern.compile("(?:" + QUOTED.pattern() + "|[^\"'\\p{javaWhitespace}]+)++");

  /** A script for the Python on the PATH, unbuffered so that a forgotten flush does no harm. */
  static Program python(Path script) {
    String python =
        (WINDOWS ? Stream.of("py", "python") : Stream.of("python3", "python"))
            .flatMap(name -> find(name).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        script
                            + ": no Python on the PATH; name it, as in \"exec:/path/to/python FILE\""));
    return new Program(
        script.getFileName().toString(),
        List.of(python, "-u", script.toAbsolutePath().toString()),
        false);
  }

  /** Splits a command at spaces outside quotes. No shell sees it, so nothing is expanded. */
  static Program parse(String commandLine) {
    List<String> words = split(commandLine);
    if (words.isEmpty()) {
      throw new BadInputException("exec: needs a command, as in \"exec:node mine.js\"");
    }
    String name =
        words.stream()
            .map(word -> word.replaceAll(".*[/\\\\]", ""))
            .collect(Collectors.joining(" "));
    String executable = words.get(0);
    words.set(
        0,
        find(executable)
            .orElseThrow(
                () ->
                    new BadInputException(
                        (executable + ": no such program on the PATH, or it is not executable;")
                            + " write ./NAME for one in this folder")));
    return new Program(name, List.copyOf(words), true);
  }

  /** The executable, and the arguments that name files. */
  List<Path> files() {
    return command.stream().filter(PluginSpec::isFile).map(Path::of).toList();
  }

  private static List<String> split(String commandLine) {
    if (endsInsideQuotes(commandLine)) {
      throw new BadInputException("exec:" + commandLine + ": a quote is not closed");
    }
    return WORD.matcher(commandLine)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static boolean endsInsideQuotes(String commandLine) {
    return QUOTED.matcher(commandLine).replaceAll("").matches("(?s).*[\"'].*");
  }

  /** The full path of an executable, looked up as a shell would. */
  static Optional<String> find(String executable) {
    boolean hasFolder = executable.contains("/") || executable.contains(File.separator);
    String path = hasFolder ? "" : Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.of(path.split(File.pathSeparator, -1))
        .flatMap(folder -> suffixes().flatMap(end -> inFolder(folder, executable + end).stream()))
        .findFirst();
  }

  private static Stream<String> suffixes() {
    return WINDOWS ? Stream.of(".exe", ".cmd", ".bat", "") : Stream.of("");
  }

  private static Optional<String> inFolder(String folder, String name) {
    try {
      return Optional.of(Path.of(folder).resolve(name).toAbsolutePath())
          .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
          .map(Path::toString);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
