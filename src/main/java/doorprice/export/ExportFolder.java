package doorprice.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.report.Column;
import doorprice.report.Csv;
import doorprice.support.Cleanup;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The files of an export. None has its name until all are whole, and a failure leaves none. */
final class ExportFolder implements AutoCloseable {
  static final String DICTIONARY = "datapackage.json";
  private static final String PARTIAL = ".partial";

  /** A table's file, while it is written. */
  final class TableFile<T> implements Consumer<T> {
    private final ExportTable<T> table;
    private final Writer out;

    private long rows;

    private TableFile(ExportTable<T> table) {
      this.table = table;
      out = create(table.file());
      write(
          out, table.columns().stream().map(Column::name).collect(Collectors.joining(",")) + "\n");
    }

    @Override
    public void accept(T row) {
      write(out, Csv.quotedLine(table.columns(), row));
      rows++;
    }

    ExportTable<T> table() {
      return table;
    }

    long rows() {
      return rows;
    }
  }

  private record OpenFile(String name, FileChannel channel, Writer out) {}

  private final Path folder;
  private final boolean existed;
  private final List<OpenFile> files = new ArrayList<>();
  private final List<TableFile<?>> tables = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();
  private final Cleanup cleanup;
  private boolean over;

  /** The folder must be new or empty. */
  ExportFolder(Path folder) {
    existed = Files.exists(folder);
    this.folder = SafeFiles.emptyFolder(folder);
    cleanup = new Cleanup(this::discard);
  }

  <T> TableFile<T> add(ExportTable<T> table) {
    var file = new TableFile<>(table);
    tables.add(file);
    return file;
  }

  List<TableFile<?>> tables() {
    return tables;
  }

  /** Gives the files their names. The dictionary comes last, and so shows that all are there. */
  synchronized void commit() {
    record Dictionary(String name, int format, List<?> resources) {}
    List<?> resources = tables.stream().map(file -> file.table.describe()).toList();
    write(create(DICTIONARY), Json.pretty(new Dictionary("doorprice-export", 1, resources)));
    try {
      for (OpenFile file : files) {
        file.out.flush();
        file.channel.force(false);
        file.channel.close();
      }
      for (OpenFile file : files) {
        written.add(Files.move(folder.resolve(file.name + PARTIAL), folder.resolve(file.name)));
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    over = true;
  }

  private synchronized Writer create(String name) {
    Path partial = folder.resolve(name + PARTIAL);
    try {
      var channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      var out =
          new BufferedWriter(
              new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), 1 << 16);
      written.add(partial);
      files.add(new OpenFile(name, channel, out));
      return out;
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private void write(Writer out, CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private UncheckedIOException cannotWrite(IOException cause) {
    return new UncheckedIOException("cannot write in " + folder + ": " + cause.getMessage(), cause);
  }

  private synchronized void discard() {
    if (over) {
      return;
    }
    over = true;
    try {
      for (OpenFile file : files) {
        file.channel.close();
      }
      for (Path file : written) {
        Files.deleteIfExists(file);
      }
      if (!existed) {
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
