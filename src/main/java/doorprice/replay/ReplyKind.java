package doorprice.replay;

import doorprice.support.Keyword;

/** How a supplier's reply differs from its reply of the round before, over all its feedstocks. */
public enum ReplyKind implements Keyword {
  /** It offered nothing before. */
  ENTERS,
  OFFERS_MORE,
  /** It was absent or late before. */
  RETURNS,
  OFFERS_LESS,
  /** It offers nothing now. */
  WITHDRAWS,
  /** Its tons stay, though others would now pay it best. */
  HOLDS,
  ABSENT,
  MISSES_DEADLINE,
  LEAVES,
  /** It answers an earlier round, and does not count. */
  ARRIVES_LATE
}
