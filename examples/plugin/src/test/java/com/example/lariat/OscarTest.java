package com.example.lariat;

import org.lariat.api.oracle.Penalty;
import org.lariat.tck.PenaltyContract;

class OscarTest extends PenaltyContract {
  @Override
  protected Penalty penalty() {
    return new Oscar();
  }
}
