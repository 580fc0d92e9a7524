/** The seam below the engine: all that a source of rows needs, and all that is asked of it. */
@NullMarked
package org.lariat.internal.rows;

import org.jspecify.annotations.NullMarked;
