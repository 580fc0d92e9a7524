/** A fitted model: its numbers, its predictions and its file. */
@NullMarked
package org.lariat.internal.fitted;

import org.jspecify.annotations.NullMarked;
