package doorprice.importing;

import doorprice.scenario.table.InputFaults;

/** What the user said, and what gathers the refusals, for all the files of one import. */
record ImportContext(
    ColumnHints hints,
    GivenUnits units,
    SupplierLocator places,
    RowFilter filter,
    InputFaults faults,
    Suggestions suggestions,
    UnitQuestions questions) {

  Mapping mapping() {
    return hints.mapping();
  }
}
