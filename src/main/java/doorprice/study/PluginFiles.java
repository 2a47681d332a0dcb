package doorprice.study;

import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;

import doorprice.plugin.PluginSpec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The files of a user's policy or strategy as they were when it was loaded, to notice an edit. */
final class PluginFiles {

  private final Map<Path, String> digests = new LinkedHashMap<>();
  private List<String> stampOfLastCheck;

  PluginFiles(List<Path> files) {
    files.stream()
        .filter(file -> !PluginSpec.mayBeOutput(file) || file.equals(files.get(0)))
        .forEach(file -> digests.put(file, ""));
    stampOfLastCheck = stamp();
    digests.replaceAll((file, none) -> digestOf(file));
  }

  /** A value that differs after any write to the files, even one that was undone. */
  List<String> stamp() {
    return digests.keySet().stream().map(PluginFiles::stampOf).toList();
  }

  /** A file whose contents are not what they were, if there is one. */
  synchronized Optional<Path> changed() {
    List<String> stamp = stamp();
    if (stamp.equals(stampOfLastCheck)) {
      return Optional.empty();
    }
    for (Map.Entry<Path, String> file : digests.entrySet()) {
      if (!digestOf(file.getKey()).equals(file.getValue())) {
        return Optional.of(file.getKey());
      }
    }
    stampOfLastCheck = stamp;
    return Optional.empty();
  }

  private static String stampOf(Path file) {
    // A copy can keep the time of modification, but not ctime.
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      return new TreeMap<>(
              Files.readAttributes(
                  file, (unix ? "unix:ctime," : "") + "size,lastModifiedTime,fileKey"))
          .toString();
    } catch (IOException gone) {
      return "";
    }
  }

  private static String digestOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return sha256Hex(in);
    } catch (IOException gone) {
      return "";
    }
  }
}
