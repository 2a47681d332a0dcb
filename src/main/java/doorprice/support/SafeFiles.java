package doorprice.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;

/** Output that is whole or absent, in folders that never held earlier results. */
public final class SafeFiles {
  private SafeFiles() {}

  /** Writes a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes UTF-8 text under its final name only once all of it is on disk. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /** Streams UTF-8 text, which gets its final name only once all of it is on disk. */
  public static void write(Path file, Content content) {
    writeBytes(
        file,
        bytes -> {
          var out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
          content.writeTo(out);
          out.flush();
        });
  }

  /** Writes bytes in the same way. */
  public static void write(Path file, byte[] content) {
    writeBytes(file, bytes -> bytes.write(content));
  }

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private static void writeBytes(Path file, Bytes content) {
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    try {
      SystemLocale.requireReachable(file);
      try (var bytes = new FileOutputStream(partial.toFile())) {
        content.writeTo(bytes);
        bytes.getFD().sync();
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Creates the folder, or accepts it if it is empty. */
  public static Path emptyFolder(Path folder) {
    try {
      SystemLocale.requireReachable(folder);
      Files.createDirectories(folder);
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new BadInputException(
              folder + ": the folder is not empty, and nothing is overwritten; name a new one");
        }
      }
      return folder;
    } catch (IOException e) {
      throw cannotCreate(folder, e);
    }
  }

  /** Creates a folder in {@code parent}, named by the time and the label, that nobody else has. */
  public static Path newFolder(Path parent, String label) {
    String time =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
    String name = time + "-" + label.replaceAll("[^A-Za-z0-9._-]+", "_");
    try {
      SystemLocale.requireReachable(parent);
      Files.createDirectories(parent);
      Path folder = parent.resolve(name);
      for (int copy = 2; !claim(folder); copy++) {
        folder = parent.resolve(name + "-" + copy);
      }
      return folder;
    } catch (IOException e) {
      throw cannotCreate(parent, e);
    }
  }

  private static boolean claim(Path folder) throws IOException {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private static BadInputException cannotCreate(Path folder, IOException cause) {
    String why =
        cause instanceof FileAlreadyExistsException ? "a file is in the way" : cause.getMessage();
    return new BadInputException(
        folder + ": cannot write a folder there (" + why + "); choose another with --out");
  }
}
