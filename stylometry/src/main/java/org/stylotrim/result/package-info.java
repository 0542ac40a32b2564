/**
 * What the studies of {@link org.stylotrim.Stylotrim} return: immutable records, whose component
 * names are the keys of result.json. Read them, but do not construct or deconstruct them, since a
 * later release may add components.
 */
@NullMarked
package org.stylotrim.result;

import org.jspecify.annotations.NullMarked;
