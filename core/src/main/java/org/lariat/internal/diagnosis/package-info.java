/** Finds what makes a converged fit mislead: separated rows, or an offset on the wrong scale. */
@NullMarked
package org.lariat.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
