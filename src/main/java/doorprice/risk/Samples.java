package doorprice.risk;

/**
 * Quality by line, then by sample. Lines that share their draws share one array, so treat the
 * arrays as read-only.
 */
public record Samples(int count, double[][] ashPercent, double[][] heatMmbtu) {}
