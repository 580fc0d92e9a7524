/** Fitting from sums over rows: the choice of a method, and least squares from one pass. */
@NullMarked
package org.lariat.internal.sums;

import org.jspecify.annotations.NullMarked;
