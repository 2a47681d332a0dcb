package doorprice.risk;

/** The two things that a blend must get right. */
public enum Requirement {
  ASH,
  ENERGY
}
