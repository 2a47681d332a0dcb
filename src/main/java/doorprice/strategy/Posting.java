package doorprice.strategy;

/**
 * What one supplier is told at the start of a round.
 *
 * @param doorPrices one for each of its lines
 */
public record Posting(int round, double hours, double[] doorPrices) {}
