/**
 * One chain of stages for the text of every format, so that a file and its clean twin give the same
 * counts. Each stage takes linear time, copies the text only if it changes it, and keeps the way
 * back to the source.
 */
@NullMarked
package org.stylotrim.corpus.clean;

import org.jspecify.annotations.NullMarked;
