/** A negotiation for each season, with agents that live through them all. */
@NullMarked
package doorprice.campaign;

import org.jspecify.annotations.NullMarked;
