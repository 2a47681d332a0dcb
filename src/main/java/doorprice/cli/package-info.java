/** The commands. */
@NullMarked
package doorprice.cli;

import org.jspecify.annotations.NullMarked;
