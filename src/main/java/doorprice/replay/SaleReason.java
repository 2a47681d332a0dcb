package doorprice.replay;

import doorprice.support.Keyword;

/** Why the refinery bought what it did of an offer. */
public enum SaleReason implements Keyword {
  NO_OFFER(""),
  SOLD_ALL("{buyer} takes all of it."),
  /** The energy is worth more than price and handling, but not once the ash is charged. */
  TOO_MUCH_ASH("{buyer} leaves {left}, for its ash."),
  /** The same for any other limit, alone or with ash. */
  OTHER_LIMIT("{buyer} leaves {left}, for its {charged}."),
  /** The refinery burns backup, whose price then sets what a ton's energy is worth. */
  BACKUP_INSTEAD("{buyer} leaves {left}, as backup energy costs no more."),
  TOO_DEAR("{buyer} leaves {left}, as too dear."),
  MARGINAL("{buyer} leaves {left}, as it needs no more.");

  private final String template;

  SaleReason(String template) {
    this.template = template;
  }

  /** The reason in words, with the names of figures in braces. */
  public String template() {
    return template;
  }
}
