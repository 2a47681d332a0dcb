/**
 * A run rebuilt from its events, and why each line sold or did not. Every reader of a run uses it.
 */
@NullMarked
package doorprice.replay;

import org.jspecify.annotations.NullMarked;
