package io.gedjoin.block;

import java.io.IOException;

/** A block's bytes are not those that were written. */
public final class DamagedBlockException extends IOException {
  private static final long serialVersionUID = 1;

  private final String sign;

  DamagedBlockException(String sign) {
    super("the block is damaged: " + sign);
    this.sign = sign;
  }

  /** What gave the damage away. */
  public String sign() {
    return sign;
  }
}
