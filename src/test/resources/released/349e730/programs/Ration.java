import doorprice.strategy.*;
import java.util.Map;

/** Keeps a part of its tons back after a round in which it sold all that it offered. */
public class Ration implements SupplierStrategy {
  public Map<String, Double> offer(Turn turn) {
    double keep = turn.parameter("keep", 0.2);
    return turn.offer(line -> line.tonsAt(line.price()) * (line.last().soldAll() ? 1 - keep : 1));
  }
}
