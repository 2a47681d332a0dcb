/** Hands out jobs to workers over Akka Cluster. It knows nothing of what a job is. */
@NullMarked
package doorprice.cluster;

import org.jspecify.annotations.NullMarked;
