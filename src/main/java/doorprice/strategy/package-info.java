/** How a supplier chooses its offers: the interface, and the built-in strategies. */
@NullMarked
package doorprice.strategy;

import org.jspecify.annotations.NullMarked;
