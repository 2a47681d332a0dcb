package doorprice.risk;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * The prices at which the refinery can pay its way out of a requirement. Null means that it cannot.
 *
 * @param backupPrice dollars a usable MMBtu from another source
 * @param cleaningPrice dollars a percent-ton of ash taken out
 */
public record Remedies(@Nullable Double backupPrice, @Nullable Double cleaningPrice) {
  public static final Remedies NONE = new Remedies(null, null);

  /**
   * How much of each a purchase takes. Both are null if there is no remedy, and otherwise neither.
   */
  public interface Use {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Nullable Double backupMmbtu();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Nullable Double cleanedPercentTons();

    default boolean usesBackup() {
      Double mmbtu = backupMmbtu();
      return mmbtu != null && mmbtu > 0;
    }
  }

  /** The two amounts alone. */
  public record Amounts(@Nullable Double backupMmbtu, @Nullable Double cleanedPercentTons)
      implements Use {}

  /** Whether either has a price. */
  public boolean any() {
    return backupPrice != null || cleaningPrice != null;
  }

  public double backupCost(Use use) {
    return cost(backupPrice, use.backupMmbtu());
  }

  public double cleaningCost(Use use) {
    return cost(cleaningPrice, use.cleanedPercentTons());
  }

  /** The part of a purchase's cost that is paid to no supplier and for no handling. */
  public double costOf(Use use) {
    return backupCost(use) + cleaningCost(use);
  }

  private static double cost(@Nullable Double price, @Nullable Double amount) {
    return price == null || amount == null ? 0 : price * amount;
  }
}
