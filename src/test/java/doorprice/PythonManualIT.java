package doorprice;

import doorprice.testing.Jvms;
import doorprice.testing.Pytest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The Python manual's examples, from the wheel, and its notebook. */
@Timeout(420)
class PythonManualIT {
  @TempDir Path temp;

  @Test
  void wheel() throws Exception {
    new Pytest(temp).pass(List.of("pandas", "gymnasium", "pip"), "test_wheel.py");
  }

  @Test
  void notebook() throws Exception {
    new Pytest(temp, Jvms.BOTH_COMPILERS)
        .pass(
            List.of("pandas", "gymnasium", "matplotlib", "nbclient", "ipykernel"),
            "test_notebook.py");
  }
}
