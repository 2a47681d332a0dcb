/** The states and counties of the United States. */
@NullMarked
package doorprice.scenario.geo;

import org.jspecify.annotations.NullMarked;
