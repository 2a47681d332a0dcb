package doorprice.support;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Files that are whole or absent, and names for new folders. */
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
    writeWhole(file, partial -> content.writeTo(partial.text()));
  }

  /** Writes bytes in the same way. */
  public static void write(Path file, byte[] content) {
    writeWhole(file, partial -> partial.bytes().write(content));
  }

  /** Writes text in the same way, but refuses a file that exists by now. */
  public static void writeNew(Path file, Content content) {
    writeWhole(
        file,
        partial -> {
          requireNew(file);
          content.writeTo(partial.text());
        });
  }

  /** Refuses a file that exists. */
  public static void requireNew(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(
          file + ": the file exists, and nothing is overwritten; name a new one");
    }
  }

  private interface Filling {
    void fill(PartialFile partial) throws IOException;
  }

  private static void writeWhole(Path file, Filling content) {
    try (PartialFile partial = PartialFile.open(file)) {
      content.fill(partial);
      partial.commit();
    } catch (IOException e) {
      throw Io.cannot("write " + file, e);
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
      for (int copy = 2; !createIfAbsent(folder); copy++) {
        folder = parent.resolve(name + "-" + copy);
      }
      return folder;
    } catch (IOException e) {
      throw cannotCreate(parent, e);
    }
  }

  private static boolean createIfAbsent(Path folder) throws IOException {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  static BadInputException cannotCreate(Path folder, IOException cause) {
    String why =
        cause instanceof FileAlreadyExistsException ? "a file is in the way" : Io.reason(cause);
    return new BadInputException(
        folder + ": cannot write a folder there (" + why + "); choose another with --out");
  }
}
