package com.example.lariat;

import org.lariat.api.oracle.Loss;
import org.lariat.tck.LossContract;

class PseudoHuberTest extends LossContract {
  @Override
  protected Loss loss() {
    return new PseudoHuber();
  }
}
