package org.lariat.datasets.internal.format;

import org.lariat.api.Mention;
import org.lariat.datasets.internal.source.ReadOptions;
import org.lariat.datasets.internal.source.Texts;

/** The options that only some formats have a use for. */
enum FormatOption {
  SHEET,
  DELIMITER,
  DECIMAL,
  HEADER,
  COMMENT,
  NA,
  SKIP,
  ENCODING,
  NO_HEADER;

  Mention mention() {
    return Mention.option(Texts.fold(name()).replace('_', '-'));
  }

  /** Whether it only says what a format without it settles anyway. */
  boolean isHarmless() {
    return this == ENCODING || this == NO_HEADER;
  }

  boolean isGiven(ReadOptions options) {
    return switch (this) {
      case SHEET -> options.sheet != null;
      case DELIMITER -> options.delimiter != null;
      case DECIMAL -> options.decimalMark != null;
      case HEADER -> Boolean.TRUE.equals(options.header);
      case COMMENT -> options.comment != null;
      case NA -> options.missingValues != null;
      case SKIP -> options.skip != null;
      case ENCODING -> options.encoding != null;
      case NO_HEADER -> Boolean.FALSE.equals(options.header);
    };
  }
}
