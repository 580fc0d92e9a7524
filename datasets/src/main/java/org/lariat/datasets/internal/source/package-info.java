/** The first stage: a file's bytes, unpacked, recoded and spooled, and what is said about them. */
@NullMarked
package org.lariat.datasets.internal.source;

import org.jspecify.annotations.NullMarked;
