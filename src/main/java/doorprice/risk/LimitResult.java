package doorprice.risk;

/**
 * How a blend stands against one {@link Limit}, in the worst sample that must hold. With the exact
 * risk method it is at the asked risk, and violations are 0 or 1.
 *
 * @param mean the blend's, after any cleaning
 * @param excess how far that is on the wrong side of the limit, or 0
 * @param shadowPrice the dollars saved by one more unit of the limit's row, such as a percent-ton
 */
public record LimitResult(
    String property,
    Limit.Side side,
    double mean,
    double excess,
    int violations,
    double shadowPrice) {}
