/**
 * From clean text to sequences of features. {@code FeatureSpec} and {@code FeatureSequence} are
 * supported; the other public types serve {@code Corpus} alone.
 *
 * <p>The slow step comes once: an {@code Annotator} finds a text's words, with lemmas and tags
 * where it can, and packs them into an {@code Annotation} of about two bytes a word. No setting of
 * a recipe goes into it. {@code Features} then derives any {@code FeatureSpec} from that: each
 * choice is made once for each distinct word, and the text itself is one pass over integers.
 */
@NullMarked
package org.stylotrim.corpus.annotate;

import org.jspecify.annotations.NullMarked;
