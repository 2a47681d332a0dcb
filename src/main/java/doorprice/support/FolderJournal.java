package doorprice.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The files that a command has written in a folder, each noted before it appears, so that a retry
 * can tell them from a user's. The first line names the file that the command writes last. Each
 * other line is a file's name, with its checksum unless it grows in place.
 */
final class FolderJournal {
  private final FileChannel channel;
  private final List<String> lines = new ArrayList<>();

  FolderJournal(FileChannel channel) throws IOException {
    this.channel = channel;
    lines.addAll(
        new String(Channels.newInputStream(channel).readAllBytes(), UTF_8).lines().toList());
  }

  /** The file that the command writes last; empty if no command has begun the journal. */
  synchronized String lastFile() {
    return lines.isEmpty() ? "" : lines.get(0);
  }

  synchronized void begin(String lastFile) throws IOException {
    channel.truncate(0);
    lines.clear();
    append(lastFile);
  }

  void noteGrowing(Path file) throws IOException {
    append(file.getFileName().toString());
  }

  void noteWhole(Path file, long checksum) throws IOException {
    append(entry(file, checksum));
  }

  /** Whether the command wrote this file, and nobody has edited it since. */
  synchronized boolean lists(Path file) throws IOException {
    if (lines.isEmpty() || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    List<String> entries = lines.subList(1, lines.size());
    String name = file.getFileName().toString();
    return entries.contains(name)
        || (entries.stream().anyMatch(entry -> entry.startsWith(name + "\t"))
            && entries.contains(entry(file, checksumOf(file))));
  }

  private static String entry(Path file, long checksum) {
    return file.getFileName() + "\t" + Long.toHexString(checksum);
  }

  private static long checksumOf(Path file) throws IOException {
    try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }

  private synchronized void append(String line) throws IOException {
    ByteBuffer bytes = UTF_8.encode(line + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    lines.add(line);
  }
}
