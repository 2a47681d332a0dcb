/** The refinery's LP and the central models; the only package that imports ojAlgo. */
@NullMarked
package doorprice.blend;

import org.jspecify.annotations.NullMarked;
