/** The conic problems that have names. */
@NullMarked
package org.lariat.problems.internal.named;

import org.jspecify.annotations.NullMarked;
