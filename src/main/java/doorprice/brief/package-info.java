/** A price sheet with its what-ifs, on a page for someone who decides. */
@NullMarked
package doorprice.brief;

import org.jspecify.annotations.NullMarked;
