/** Turns Billion-Ton downloads and other tables of supply into a scenario. */
@NullMarked
package doorprice.importing;

import org.jspecify.annotations.NullMarked;
