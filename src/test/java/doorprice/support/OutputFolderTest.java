package doorprice.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path temp;
  private Path out;

  @BeforeEach
  void nameTheFolder() {
    out = temp.resolve("out");
  }

  /** Leaves what a kill would: a whole file, one that is half written, and the journal. */
  private void stopHalfway() throws IOException {
    Path live = temp.resolve("live");
    try (var folder = OutputFolder.claim(live, "last");
        var half = PartialFile.open(live.resolve("second"))) {
      SafeFiles.write(folder.path().resolve("first"), "whole");
      half.text().append("half").flush();
      Files.createDirectory(out);
      for (String name : live.toFile().list()) {
        Files.copy(live.resolve(name), out.resolve(name));
      }
    }
  }

  private void assertRefused(String lastFile, String cause) {
    String[] before = out.toFile().list();
    assertThatThrownBy(() -> OutputFolder.claim(out, lastFile))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder(before);
  }

  @Test
  void aRetryReplacesUnfinishedWorkAndLeavesOnlyItsOwn() throws IOException {
    stopHalfway();
    try (var folder = OutputFolder.claim(out, "last")) {
      SafeFiles.write(folder.path().resolve("last"), "done");
    }
    assertThat(out.toFile().list()).containsExactly("last");
    assertRefused("last", "not empty");
  }

  @Test
  void aFileThatAUserAddedOrEditedIsKept() throws IOException {
    stopHalfway();
    Files.writeString(out.resolve("notes"), "mine");
    assertRefused("last", "notes was added or edited");
    Files.delete(out.resolve("notes"));
    Files.writeString(out.resolve("first"), "WHOLE");
    assertRefused("last", "first was added or edited");
  }

  @Test
  void unfinishedWorkOfAnotherKindIsKept() throws IOException {
    stopHalfway();
    assertRefused("other", "not empty");
  }

  @Test
  void workIsKeptIfTheKillCameAfterItsLastFile() throws IOException {
    Path lock = out.resolve(OutputFolder.LOCK_FILE);
    byte[] journal;
    try (var folder = OutputFolder.claim(out, "last")) {
      SafeFiles.write(folder.path().resolve("last"), "done");
      journal = Files.readAllBytes(lock);
    }
    Files.write(lock, journal);
    assertThatThrownBy(() -> OutputFolder.claim(out, "last")).hasMessageContaining("not empty");
    assertThat(out.resolve("last")).hasContent("done");
  }

  @Test
  void aHeldFolderIsRefusedUnderAnyOfItsNames() throws IOException {
    try (var held = OutputFolder.claim(out, "last")) {
      Path link = Files.createSymbolicLink(temp.resolve("link"), held.path());
      assertThatThrownBy(() -> OutputFolder.hold(link)).hasMessageContaining("another doorprice");
      assertRefused("last", "another doorprice");
    }
    assertThat(out).as("made for nothing").doesNotExist();
  }

  @Test
  void aFileHasOneWriterAndWhatAKilledOneLeftIsWrittenOver() throws IOException {
    Path file = temp.resolve("page.html");
    Files.writeString(temp.resolve("page.html.partial"), "left by a killed writer");
    try (var first = PartialFile.open(file)) {
      first.text().write("first");
      assertThatThrownBy(() -> SafeFiles.writeNew(file, text -> text.write("second")))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("another doorprice");
      first.commit();
    }
    assertThatThrownBy(() -> SafeFiles.writeNew(file, text -> text.write("third")))
        .hasMessageContaining("exists");
    assertThat(file).hasContent("first");
    assertThat(temp.toFile().list()).containsExactly("page.html");
  }
}
