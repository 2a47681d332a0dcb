package doorprice.strategy;

/**
 * What one supplier is told at the close of a round.
 *
 * @param tons that the refinery would buy, for each of its lines
 * @param missed whether the round closed without its reply
 */
public record Award(double[] tons, boolean missed) {}
