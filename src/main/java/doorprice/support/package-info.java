/** What every package shares: input errors, JSON, safe text and safe files. */
@NullMarked
package doorprice.support;

import org.jspecify.annotations.NullMarked;
