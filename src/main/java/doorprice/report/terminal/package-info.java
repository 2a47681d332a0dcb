/** What the commands print about one scenario, run or import. */
@NullMarked
package doorprice.report.terminal;

import org.jspecify.annotations.NullMarked;
