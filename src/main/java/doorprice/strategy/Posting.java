package doorprice.strategy;

/**
 * What one supplier is told at the start of a round.
 *
 * @param doorPrices one for each of its lines
 * @param lastReplyWasLate whether the refinery closed the last round without its reply
 */
public record Posting(int round, double[] doorPrices, boolean lastReplyWasLate) {}
