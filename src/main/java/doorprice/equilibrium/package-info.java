/** The exact search for the best door prices, and its certificate. */
@NullMarked
package doorprice.equilibrium;

import org.jspecify.annotations.NullMarked;
