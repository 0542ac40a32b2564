/**
 * From clean text to sequences of features. {@code FeatureSpec}, {@code FeatureSequence}, {@code
 * TokenSequence} and {@code TokenType} are supported; the other public types serve {@code Corpus}
 * alone.
 *
 * <p>The slow step comes once: an {@code Annotator} finds a text's tokens, with lemmas and tags
 * where it can, and packs them into an {@code Annotation} of about three bytes a token. No setting
 * of a recipe goes into it. It unpacks to a {@code TokenSequence}, from which {@code Features}
 * derives any {@code FeatureSpec}: each choice is made once for each distinct word, and the text
 * itself is one pass over integers. The texts of a corpus share a {@code Vocabulary}, so that
 * {@code TypeCodes} can make such a choice once for them all.
 */
@NullMarked
package org.stylotrim.corpus.annotate;

import org.jspecify.annotations.NullMarked;
