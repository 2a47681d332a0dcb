package doorprice;

import doorprice.testing.Pytest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The Python package and its environment. */
@Timeout(420)
class PythonIT {
  @TempDir Path temp;

  @Test
  void commandsAndProcesses() throws Exception {
    new Pytest(temp).pass(List.of("pandas"), "test_commands.py", "test_processes.py");
  }

  @Test
  void environment() throws Exception {
    new Pytest(temp)
        .pass(List.of("pandas", "gymnasium", "hypothesis"), "test_env.py", "test_vector.py");
  }
}
