/**
 * English tokens, tags and lemmas, as CoreNLP gives them, at a fraction of the cost. Internal: the
 * supported entry point is {@code Corpus}.
 *
 * <p>CoreNLP's left3words model (Toutanova, Klein, Manning and Singer, 2003) is a maximum-entropy
 * Markov model. The probability of tag t at a position, after tags a and b, is
 *
 * <pre>p(t) = context[t] history[a,b][t] / sum over y of context[y] history[a,b][y]</pre>
 *
 * where each factor is a product of exponentiated feature weights. The best tags are those with the
 * highest product of p over the sentence. CoreNLP's decoder looks every feature up by its string
 * and takes 50 exponentials for each position and each pair (a, b). Ours finds the same optimum
 * with four changes:
 *
 * <ol>
 *   <li>Every weight is exponentiated once, and {@code history} is a table. The normaliser is then
 *       one dot product, and decoding needs no exponential or logarithm ({@code Model}).
 *   <li>For a common word, {@code context} is the product of three sparse vectors that each depend
 *       on one word: itself and its two neighbours. They are found once for each word type, with
 *       its lemmas ({@code Lexicon}). Only rare words need more of their surroundings.
 *   <li>A greedy pass finds some complete path. No factor exceeds 1, so a partial path that is
 *       already less probable than that one cannot win, and Viterbi's search drops it. This is a
 *       bound and not a beam: the result is exact ({@code Viterbi}).
 *   <li>The greedy pass needs only bounds on its probabilities. Sums of bytes give them ({@code
 *       Bounds}), and the products are worked out just where a tag is in doubt.
 * </ol>
 *
 * <p>{@code Blocks} cuts a text at sentence ends into pieces of bounded size, so that one text can
 * use every core and no input takes more than linear time.
 *
 * <p>Unpacking CoreNLP's model takes seconds, so the build does it: {@code TablesWriter} lays it
 * out as hash tables and arrays, which {@code TaggerTables} finds and {@code Model} copies whole.
 * {@code CoreNlpInternals} is the only class that reaches into CoreNLP's private state.
 */
@NullMarked
package org.stylotrim.corpus.tagger;

import org.jspecify.annotations.NullMarked;
