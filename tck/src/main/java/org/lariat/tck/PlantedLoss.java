package org.lariat.tck;

import java.util.Locale;

/** The built-in losses from their definitions, and how to give a row a chosen slope. */
enum PlantedLoss {
  GAUSSIAN {
    @Override
    double loss(double y, double eta) {
      return (y - eta) * (y - eta) / 2;
    }
  },
  HUBER {
    @Override
    double loss(double y, double eta) {
      double size = Math.abs(y - eta);
      return size <= DELTA ? size * size / 2 : DELTA * (size - DELTA / 2);
    }

    @Override
    Row withSlope(double slope, double eta) {
      return new Row(eta - (Math.abs(slope) == DELTA ? 4 : 1) * slope, eta);
    }
  },
  BINOMIAL {
    @Override
    double loss(double y, double eta) {
      return Math.log1p(Math.exp(eta)) - y * eta;
    }

    @Override
    Row withSlope(double slope, double eta) {
      double y = slope < 0 ? 1 : 0;
      return new Row(y, Math.log((y + slope) / (1 - y - slope)));
    }
  },
  POISSON {
    @Override
    double loss(double y, double eta) {
      return Math.exp(eta) - y * eta;
    }

    @Override
    Row withSlope(double slope, double eta) {
      double y = Math.max(slope < 0 ? 1 : 0, Math.rint(Math.exp(eta)));
      return new Row(y, Math.log(y + slope));
    }
  };

  /** Huber's threshold, which is also the largest slope that any row is given. */
  static final double DELTA = 0.8;

  /** A response, and the linear predictor at which the loss has the slope that was asked for. */
  record Row(double response, double eta) {}

  abstract double loss(double y, double eta);

  /** A discrete response cannot keep the proposed predictor; an offset makes up the difference. */
  Row withSlope(double slope, double eta) {
    return new Row(eta - slope, eta);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
