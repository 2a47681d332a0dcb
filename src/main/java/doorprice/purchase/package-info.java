/** The refinery's LP: what it buys from a round's offers, and why it falls short. */
@NullMarked
package doorprice.purchase;

import org.jspecify.annotations.NullMarked;
