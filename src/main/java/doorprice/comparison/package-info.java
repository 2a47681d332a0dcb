/** What a deal is measured against: the central plan, the equilibrium, bounds and gaps. */
@NullMarked
package doorprice.comparison;

import org.jspecify.annotations.NullMarked;
