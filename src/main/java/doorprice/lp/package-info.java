/** Solvers of linear and quadratic programs. They know nothing of biomass. */
@NullMarked
package doorprice.lp;

import org.jspecify.annotations.NullMarked;
