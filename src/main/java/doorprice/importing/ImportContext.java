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

  static ImportContext of(
      Mapping mapping, Selection selection, GivenUnits units, Suggestions suggestions) {
    var faults = new InputFaults();
    var places = new SupplierLocator(selection, mapping.miles());
    return new ImportContext(
        new ColumnHints(mapping),
        units,
        places,
        new RowFilter(selection, places),
        faults,
        suggestions,
        new UnitQuestions(units, faults, suggestions));
  }
}
