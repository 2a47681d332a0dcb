package doorprice.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.columns.LineColumns;
import doorprice.columns.SumColumns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LedgerManualTest {
  @Test
  void theManualExplainsEveryColumn() throws IOException {
    assertThat(Files.readString(Path.of("docs/logs.md")))
        .contains(SumColumns.ALL.stream().map(figure -> "`" + figure.name() + "`").toList())
        .contains(LineColumns.LABELS.stream().map(label -> "`" + label.name() + "`").toList());
  }
}
