package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.ling.Word;
import edu.stanford.nlp.process.Morphology;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** CoreNLP's tokenizer, decoder and lemmatizer, through their public methods: the reference. */
final class StockDecoder extends Decoder {
  private final MaxentTagger tagger;
  private final ToIntFunction<Token> numbering;
  private final Morphology morphology = new Morphology();

  StockDecoder(MaxentTagger tagger, ToIntFunction<Token> numbering) {
    this.tagger = tagger;
    this.numbering = numbering;
  }

  @Override
  Tokens tokenize(String block, Lexicon lexicon) {
    return new Tokenizer().tokenize(block, lexicon, new Tokens());
  }

  @Override
  void decode(WordType[] words, int from, int to, int[] numbers) {
    List<TaggedWord> sentence =
        tagger.tagSentence(
            IntStream.range(from, to).mapToObj(i -> new Word(words[i].word)).toList());
    for (int i = from; i < to; i++) {
      String word = words[i].word;
      String tag = sentence.get(i - from).tag();
      String lemma = Objects.requireNonNullElse(morphology.lemma(word, tag), word);
      numbers[i] = numbering.applyAsInt(new Token(word, tag, lemma.toLowerCase(Locale.ROOT)));
    }
  }
}
