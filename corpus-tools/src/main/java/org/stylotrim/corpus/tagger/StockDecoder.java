package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.ling.Word;
import edu.stanford.nlp.process.Morphology;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.util.List;
import java.util.stream.IntStream;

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
  void decode(Tokens<Word> words, int from, int to, Token[] tagged) {
    List<TaggedWord> sentence =
        tagger.tagSentence(IntStream.range(from, to).mapToObj(words::get).toList());
    for (int i = from; i < to; i++) {
      tagged[i] = Token.lemmatize(words.get(i).word(), sentence.get(i - from).tag(), morphology);
    }
  }
}
