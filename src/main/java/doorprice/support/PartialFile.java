package doorprice.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * A file while it is written, by one writer, as NAME.partial. If it is closed before it is
 * committed, nothing is left. If its writer is killed, the next one writes over it.
 */
public final class PartialFile implements Closeable {
  /** What follows the final name. */
  public static final String SUFFIX = ".partial";

  private final Path file;
  private final LockedFile partial;
  private final CheckedOutputStream bytes;
  private final Writer text;
  private boolean over;

  private PartialFile(Path file, LockedFile partial) {
    this.file = file;
    this.partial = partial;
    bytes = new CheckedOutputStream(Channels.newOutputStream(partial.channel()), new CRC32());
    text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
  }

  /** Begins the file that is to have this name. */
  public static PartialFile open(Path file) throws IOException {
    SystemLocale.requireReachable(file);
    Path path = file.resolveSibling(file.getFileName() + SUFFIX);
    OutputFolder.noteGrowing(path);
    LockedFile partial = LockedFile.tryOpen(path);
    if (partial == null) {
      throw new BadInputException(file + ": another doorprice is writing this file");
    }
    try {
      partial.channel().truncate(0);
    } catch (IOException e) {
      partial.close();
      throw e;
    }
    return new PartialFile(file, partial);
  }

  /** Takes the content as UTF-8. */
  public Writer text() {
    return text;
  }

  OutputStream bytes() {
    return bytes;
  }

  /** Gives the file its name, once all of it is on disk. */
  public void commit() throws IOException {
    text.flush();
    partial.channel().force(true);
    OutputFolder.noteWhole(file, bytes.getChecksum().getValue());
    Files.move(partial.path(), file, StandardCopyOption.ATOMIC_MOVE);
    over = true;
  }

  @Override
  public void close() throws IOException {
    try (partial) {
      if (!over) {
        over = true;
        Files.deleteIfExists(partial.path());
      }
    }
  }
}
