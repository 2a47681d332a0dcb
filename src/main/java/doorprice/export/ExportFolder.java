package doorprice.export;

import doorprice.report.Column;
import doorprice.report.Csv;
import doorprice.support.Cleanup;
import doorprice.support.Io;
import doorprice.support.Json;
import doorprice.support.OutputFolder;
import doorprice.support.PartialFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The files of an export. None has its name until all are whole, and a failure leaves none. */
final class ExportFolder implements AutoCloseable {
  static final String DICTIONARY = "datapackage.json";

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

  private final OutputFolder folder;
  private final List<PartialFile> files = new ArrayList<>();
  private final List<TableFile<?>> tables = new ArrayList<>();
  private final Cleanup cleanup;
  private boolean over;

  ExportFolder(Path path) {
    folder = OutputFolder.claim(path, DICTIONARY);
    cleanup = new Cleanup(this::release);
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
      for (PartialFile file : files) {
        file.commit();
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private synchronized Writer create(String name) {
    try {
      if (over) {
        throw new IOException("the export was interrupted");
      }
      PartialFile file = PartialFile.open(folder.path().resolve(name));
      files.add(file);
      return file.text();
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
    return Io.cannot("write in " + folder.path(), cause);
  }

  private synchronized void release() {
    over = true;
    try {
      for (PartialFile file : files) {
        file.close();
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    } finally {
      folder.discardUnfinished();
    }
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
