/** Batches of rows as a source to sum over, in memory that does not grow with them. */
@NullMarked
package org.lariat.internal.streaming;

import org.jspecify.annotations.NullMarked;
