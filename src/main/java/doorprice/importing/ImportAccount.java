package doorprice.importing;

import java.util.List;

/** What an import tells the user: of a whole scenario, or of lab results alone. */
public sealed interface ImportAccount permits ImportReport, LabReport {
  int FORMAT = 1;

  List<String> warnings();
}
