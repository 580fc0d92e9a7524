package org.lariat.datasets.internal.guess;

/** Units of measurement, as they stand below a header or after a number. */
public final class Units {
  /** A pattern for those in common use, in lower case. */
  public static final String COMMON =
      "[kcmnµμd]?[gml]|[kmgt]i?b|[kmg]?(?:hz|wh?|v|pa)|[mnµμ]?s|[kh]|°[cf]|lbs?|oz|ft|in|mi|sqft|cc|hp|mph"
          + "|(?:sec|second|min|minute|hr|hour|day|week|month|yr|year)s?|m?mol|k?cal|bar|mmhg|ppm|pcs|percent"
          + "|usd|eur|gbp|chf|jpy|dollars|euros";

  private Units() {}
}
