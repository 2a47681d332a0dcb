package doorprice.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a component that a released record gained later. So that older programs still compile and
 * link, the build writes the constructors from before each addition. They pass 0, false, null or an
 * empty list or map; a compact constructor can put another default in place of a null.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Added {
  /** The record's first addition is 1. Components that came together have the same number. */
  int value();
}
