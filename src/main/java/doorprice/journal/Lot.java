package doorprice.journal;

/** Tons bought from one line. */
public record Lot(String supplier, String feedstock, double tons) {}
