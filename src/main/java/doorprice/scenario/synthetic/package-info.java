/** Seeded synthetic markets of any size. */
@NullMarked
package doorprice.scenario.synthetic;

import org.jspecify.annotations.NullMarked;
