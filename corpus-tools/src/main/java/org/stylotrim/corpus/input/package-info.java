/**
 * From the user's files to clean text, so that a file and its clean twin give the same counts.
 *
 * <p>{@link org.stylotrim.corpus.input.Inputs} lists, names and labels the texts without reading
 * them. {@link org.stylotrim.corpus.input.Documents} reads one, in two steps. {@code Formats}
 * decodes it and takes the running text out of its markup. {@code Cleaner} then sends the text of
 * every format through one chain of stages: {@code Gutenberg}, {@code Mojibake}, {@code
 * StrayMarkup}, {@code Composition}, {@code Typography} and {@code LineEndHyphens}. Each takes
 * linear time, copies the text only if it changes it, and extends an {@link
 * org.stylotrim.corpus.input.OffsetMap} that leads back to the source.
 *
 * <p>Whatever is guessed or removed is reported in the document. Errors raised inside the package
 * give cause and remedy, and the entry points put the file's location in front.
 */
@NullMarked
package org.stylotrim.corpus.input;

import org.jspecify.annotations.NullMarked;
