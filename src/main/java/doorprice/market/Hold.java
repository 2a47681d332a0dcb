package doorprice.market;

/**
 * Tons of one line that a buyer has agreed to take.
 *
 * @param netback the dollars a ton that the supplier keeps after delivering to that buyer
 * @param offered all that the line sells at that netback, to whichever buyers
 */
public record Hold(String buyer, double netback, double tons, double offered) {}
