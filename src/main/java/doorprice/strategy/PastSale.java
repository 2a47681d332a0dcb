package doorprice.strategy;

/**
 * What one line sold in the deal of the season before.
 *
 * @param price posted for it in that deal; 0 if there was no deal
 */
public record PastSale(double price, double tons) {}
