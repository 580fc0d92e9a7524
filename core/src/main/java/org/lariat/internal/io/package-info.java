/** Files that are written whole or not at all. */
@NullMarked
package org.lariat.internal.io;

import org.jspecify.annotations.NullMarked;
