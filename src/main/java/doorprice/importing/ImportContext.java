package doorprice.importing;

import doorprice.scenario.table.InputFaults;

/** What the user said, and what is still to be asked, for all the files of one import. */
record ImportContext(
    ColumnHints hints,
    GivenUnits units,
    SupplierLocator places,
    RowFilter filter,
    Questions questions) {
  Mapping mapping() {
    return hints.mapping();
  }

  InputFaults faults() {
    return questions.faults();
  }
}
