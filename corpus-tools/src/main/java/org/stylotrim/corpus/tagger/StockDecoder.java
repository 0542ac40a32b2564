package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.ling.Word;
import edu.stanford.nlp.process.Morphology;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;

/** CoreNLP's tokenizer, decoder and lemmatizer, through their public methods: the reference. */
final class StockDecoder extends Decoder<Word> {
  private final MaxentTagger tagger;
  private final Morphology morphology = new Morphology();

  StockDecoder(MaxentTagger tagger) {
    this.tagger = tagger;
  }

  @Override
  Tokens<Word> tokenize(String block) {
    return Tokenizer.tokenize(block).map(Word::new);
  }

  @Override
  Role roleOf(Word word) {
    return Role.of(word.word());
  }

  @Override
  String textOf(Word word) {
    return word.word();
  }

  @Override
  Word wordOf(String text) {
    return new Word(text);
  }

  @Override
  void decode(Tokens<Word> words, int from, int to, Tagged tagged) {
    List<TaggedWord> sentence =
        tagger.tagSentence(IntStream.range(from, to).mapToObj(words::get).toList());
    for (int i = from; i < to; i++) {
      String word = words.get(i).word();
      String tag = sentence.get(i - from).tag();
      String lemma = Objects.requireNonNullElse(morphology.lemma(word, tag), word);
      tagged.tokens()[i] = new Token(word, tag, lemma.toLowerCase(Locale.ROOT));
      tagged.hashes()[i] = word.hashCode();
    }
  }
}
