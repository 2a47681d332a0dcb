package doorprice.scenario.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names what a file is by its first bytes, and says how to get a table out of it. */
public final class FileFormats {
  static final int HEAD_BYTES = 512;

  private static final String EXPORT = "; export its table as CSV";
  private static final String FROM_GIS =
      "; export its attributes as CSV, with lat and lon or a FIPS code";
  private static final String UNPACK = " archive; unpack it first";
  private static final int TAR_MARK_AT = 257;

  private static final Map<String, String> BY_FIRST_BYTES =
      Map.ofEntries(
          Map.entry("PK\3\4", "a zip archive or a workbook; unpack it, or save the sheet as CSV"),
          Map.entry(
              "\320\317\021\340",
              "an Excel workbook in the old .xls format, or one with a password; save the sheet as CSV"),
          Map.entry("PK\5\6", "an empty zip archive"),
          Map.entry("\037\213", "a gzip" + UNPACK),
          Map.entry("BZh91AY", "a bzip2" + UNPACK),
          Map.entry("\3757zXZ", "an xz" + UNPACK),
          Map.entry("7z\274\257", "a 7-Zip" + UNPACK),
          Map.entry("Rar!\032", "a RAR" + UNPACK),
          Map.entry("(\265/\375", "a Zstandard" + UNPACK),
          Map.entry("%PDF-", "a PDF document; find its data as CSV or as a workbook"),
          Map.entry("PAR1\025", "a Parquet file" + EXPORT),
          Map.entry("ARROW1", "an Arrow or Feather file" + EXPORT),
          Map.entry("SQLite format 3", "an SQLite database or a GeoPackage" + EXPORT),
          Map.entry("\0\0'\n", "a shapefile" + FROM_GIS),
          Map.entry("\211HDF", "an HDF5 or NetCDF file" + EXPORT),
          Map.entry("CDF\1", "a NetCDF file" + EXPORT),
          Map.entry("CDF\2", "a NetCDF file" + EXPORT),
          Map.entry("II*\0", "a TIFF or GeoTIFF image; sum it by county, as CSV"),
          Map.entry("MM\0*", "a TIFF or GeoTIFF image; sum it by county, as CSV"),
          Map.entry("\211PNG", "a PNG image; find its data as CSV or as a workbook"),
          Map.entry("\377\330\377", "a JPEG image; find its data as CSV or as a workbook"));

  private FileFormats() {}

  /** What a file that is not text is, from its first bytes as Latin-1; else null. */
  static @Nullable String ofBytes(String head) {
    for (Map.Entry<String, String> format : BY_FIRST_BYTES.entrySet()) {
      if (head.startsWith(format.getKey())) {
        return format.getValue();
      }
    }
    if (head.startsWith("\3") && head.length() > 32 && head.charAt(2) <= 12) {
      return "a dBase table, as of a shapefile" + EXPORT;
    }
    return head.startsWith("ustar", TAR_MARK_AT) ? "a tar" + UNPACK : null;
  }

  /** What a zip archive of these files is, if it is a format of its own; else null. */
  public static @Nullable String ofArchive(Set<String> names) {
    if (names.contains("mimetype") || names.contains("[Content_Types].xml")) {
      return "an OpenDocument or Office file, but no .xlsx; save its table as .xlsx or as CSV";
    }
    return names.stream().anyMatch(name -> name.matches("(?i).*\\.shp"))
        ? "a zipped shapefile" + FROM_GIS
        : null;
  }

  /** What a text that is no table is; else null. */
  static @Nullable String ofText(TextFile file) throws IOException {
    char[] buffer = new char[HEAD_BYTES];
    String head;
    try (Reader text = file.open()) {
      head = new String(buffer, 0, Math.max(text.read(buffer), 0)).stripLeading();
    }

    if (head.matches("(?s)[\\[\\s]*\\{\\s*\".*|\\[\\s*\\[.*")) {
      boolean map = head.matches("(?s).*\"(Feature(Collection)?|features|Topology|geometry)\".*");
      return map ? "GeoJSON" + FROM_GIS : "JSON" + EXPORT;
    }
    String lower = head.toLowerCase(Locale.ROOT);
    if (lower.startsWith("<!doctype html")
        || lower.startsWith("<html")
        || lower.startsWith("<table")) {
      return "a web page in HTML; download the data itself, or save the page's table as CSV";
    }
    if (lower.startsWith("<?xml") || lower.startsWith("<kml")) {
      return lower.contains("<kml") ? "KML" + FROM_GIS : "XML" + EXPORT;
    }
    return head.startsWith("version https://git-lfs")
        ? "a Git LFS pointer; download the file that it stands for"
        : null;
  }
}
