/** A YAML file as a tree of raw texts, each of which knows its line. */
@NullMarked
package org.relayloop.internal.document;

import org.jspecify.annotations.NullMarked;
