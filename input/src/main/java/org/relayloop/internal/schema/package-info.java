/** Declares what a document may hold. One declaration checks a file, and writes the JSON Schema and the reference. */
@NullMarked
package org.relayloop.internal.schema;

import org.jspecify.annotations.NullMarked;
