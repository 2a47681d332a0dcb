/** Questions about a recorded run, answered from its folder in memory that no log's length sets. */
@NullMarked
package doorprice.analysis;

import org.jspecify.annotations.NullMarked;
