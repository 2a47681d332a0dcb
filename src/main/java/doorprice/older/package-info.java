/** All that is known of earlier releases' files, so that other packages see only today's. */
@NullMarked
package doorprice.older;

import org.jspecify.annotations.NullMarked;
