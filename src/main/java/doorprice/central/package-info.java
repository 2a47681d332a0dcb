/** Models of the whole chain: the central plan, the KKT model and the relaxation bound. */
@NullMarked
package doorprice.central;

import org.jspecify.annotations.NullMarked;
