package org.lariat.api;

import java.util.List;

/**
 * Something found by name through {@link java.util.ServiceLoader}. One instance serves every
 * thread, so a plugin keeps no mutable state.
 */
public interface Plugin {
  /** The revision of the SPIs. It rises when they gain something that a plugin could rely on. */
  int API_VERSION = 2;

  /** The name that users type: lower case, with hyphens between words. */
  String name();

  /** One line for listings. */
  String description();

  /** The options that this plugin reads. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
