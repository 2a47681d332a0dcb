package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.older.OlderStudies;
import doorprice.support.Io;
import doorprice.support.Json;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * games.jsonl: one line for each finished game, in the order in which they finished. A resumed
 * study appends to it. A line that a kill or a full disk cut short is skipped, and its game
 * replayed.
 */
final class ResultLog implements AutoCloseable {
  private final Path path;
  private final RandomAccessFile file;

  ResultLog(Path path) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  StoredGames read() throws IOException {
    file.seek(0);
    return read(Channels.newInputStream(file.getChannel()));
  }

  static StoredGames read(InputStream bytes) throws IOException {
    var outcomes = new StoredGames();
    scan(bytes, (result, place) -> outcomes.add(result));
    return outcomes;
  }

  /** Where a result's line is, in bytes. */
  record Place(long offset, int length) {}

  /** Passes on each result that counts, in the order in which they were stored. */
  static void scan(InputStream bytes, BiConsumer<GameResult, Place> each) throws IOException {
    var in = new BufferedInputStream(bytes);
    var line = new ByteArrayOutputStream();
    long offset = 0;
    int next;
    do {
      next = in.read();
      if (next >= 0 && next != '\n') {
        line.write(next);
      } else {
        var place = new Place(offset, line.size());
        parse(line.toByteArray())
            .filter(GameResult::counts)
            .ifPresent(result -> each.accept(result, place));
        offset += line.size() + 1;
        line.reset();
      }
    } while (next >= 0);
  }

  /** Reads one result again, without opening the file for writing. */
  static GameResult readAt(Path path, Place place) throws IOException {
    try (var file = new RandomAccessFile(path.toFile(), "r")) {
      byte[] line = new byte[place.length()];
      file.seek(place.offset());
      file.readFully(line);
      return parse(line).orElseThrow(() -> new IOException("it changed while it was being read"));
    }
  }

  static Optional<GameResult> parse(byte[] line) {
    try {
      if (!(Json.MAPPER.readTree(line) instanceof ObjectNode fields)) {
        return Optional.empty();
      }
      OlderStudies.upgradeResult(fields);
      return Optional.of(Json.MAPPER.treeToValue(fields, GameResult.class))
          .filter(read -> read.status() != null && read.reason() != null)
          .filter(read -> read.improvements() != null);
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Returns once the outcomes are on disk. */
  void append(List<GameResult> outcomes) {
    if (outcomes.isEmpty()) {
      return;
    }
    try {
      var text = new StringBuilder(endsMidLine() ? "\n" : "");
      outcomes.forEach(outcome -> text.append(Json.line(outcome)).append('\n'));
      file.seek(file.length());
      file.write(text.toString().getBytes(UTF_8));
      file.getFD().sync();
    } catch (IOException e) {
      throw Io.cannot("write " + path, e);
    }
  }

  void clear() throws IOException {
    file.setLength(0);
  }

  private boolean endsMidLine() throws IOException {
    if (file.length() == 0) {
      return false;
    }
    file.seek(file.length() - 1);
    return file.read() != '\n';
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
