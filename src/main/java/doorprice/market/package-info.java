/** Feedstocks, suppliers, supply curves, prices and the followers algorithm. */
@NullMarked
package doorprice.market;

import org.jspecify.annotations.NullMarked;
