/** Storage, views and Gram matrices. Not part of the supported API. */
@NullMarked
package org.lariat.linalg.internal;

import org.jspecify.annotations.NullMarked;
