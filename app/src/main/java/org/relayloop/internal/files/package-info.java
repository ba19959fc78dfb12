/** The one way in which commands write into the user's folders, so that nothing of the user's is lost. */
@NullMarked
package org.relayloop.internal.files;

import org.jspecify.annotations.NullMarked;
