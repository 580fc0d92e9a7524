package org.lariat.internal.rows;

import org.jspecify.annotations.Nullable;

/**
 * One row, already checked. Its arrays are not copied, so they must not change.
 *
 * @param columns the rising columns of the values, or null if there is a value for each
 * @param values the features
 * @param response y, less any offset
 * @param weight above 0
 */
public record Observation(
    int @Nullable [] columns, double[] values, double response, double weight) {}
