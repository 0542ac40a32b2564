package org.stylotrim.corpus.annotate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.tagger.EnglishTagger;
import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;
import org.stylotrim.corpus.tagger.Token;
import org.stylotrim.corpus.text.Document;

/** Annotates each document in the best way that its language and format allow. Thread-safe. */
public final class Annotator {
  /** Rises whenever the same document could give another annotation, or its packing changes. */
  public static final int VERSION = 4;

  public static final String LUCENE_VERSION = "9.12.3";

  /** How many blocks of one text are tagged before they are packed and let go. */
  private static final int BLOCKS_IN_HAND = 64;

  private final boolean stock;
  private final boolean tags;
  private final Supplier<Vocabulary> vocabularies;
  private final Parallel workers;
  private @Nullable Numbered latest;

  private record Numbered(Vocabulary vocabulary, EnglishTagger tagger) {}

  /** Without {@code tags}, English is only tokenized. */
  public Annotator(
      boolean stock, boolean tags, Supplier<Vocabulary> vocabularies, Parallel workers) {
    this.tags = tags;
    this.stock = stock;
    this.vocabularies = vocabularies;
    this.workers = workers;
  }

  /** Annotates a document, telling {@code progress} of each further stretch of characters done. */
  public Annotation annotate(Document document, String language, IntConsumer progress) {
    List<Document.Token> given = document.tokens();
    if (given != null && given.stream().anyMatch(token -> !token.upos().equals("_"))) {
      return adopt(document, given, language).build();
    }
    return (language.equals("en") ? tag(document, progress) : breakIntoWords(document, language))
        .build();
  }

  private Annotation.Builder adopt(
      Document document, List<Document.Token> tokens, String language) {
    Annotation.Builder out =
        new Annotation.Builder(document, Tokenization.CONLLU, language, vocabularies.get());
    Map<String, String> forms = new HashMap<>();
    for (Document.Token token : tokens) {
      String tag = token.upos().equals("_") ? TokenType.UNTAGGED : token.upos();
      String form = forms.computeIfAbsent(token.form(), word -> Normalizers.form(word, language));
      // A lemma is already its annotator's one spelling of a word.
      String lemma = Normalizers.lowerCase(Elision.withGreekApostrophe(token.lemma()), language);
      TokenType type = TokenType.of(token.form(), form, lemma, tag);
      out.add(out.define(type), token.start(), token.end());
    }
    return out;
  }

  private Annotation.Builder breakIntoWords(Document document, String language) {
    Annotation.Builder out =
        new Annotation.Builder(document, Tokenization.WORD_BREAKS, language, vocabularies.get());
    new WordBreaks(document.text(), language, out).split();
    return out;
  }

  private Annotation.Builder tag(Document document, IntConsumer progress) {
    Numbered numbered = tagger();
    Annotation.Builder out =
        new Annotation.Builder(
            document,
            tags ? Tokenization.CORENLP : Tokenization.CORENLP_UNTAGGED,
            "en",
            numbered.vocabulary());
    List<Span> blocks = EnglishTagger.blocks(document.text());
    for (int first = 0; first < blocks.size(); first += BLOCKS_IN_HAND) {
      List<Span> inHand = blocks.subList(first, Math.min(blocks.size(), first + BLOCKS_IN_HAND));
      Tagged[] results = new Tagged[inHand.size()];
      workers.forEach(
          results.length,
          i -> {
            Span block = inHand.get(i);
            results[i] = numbered.tagger().tag(document.text(), block);
            progress.accept(block.end() - block.start());
          });
      for (int i = 0; i < results.length; i++) {
        out.addAll(results[i], inHand.get(i).start());
      }
    }
    out.addPassedOver(document.text().length());
    return out;
  }

  private static TokenType typeOf(Token token) {
    String form = Normalizers.form(token.word(), "en");
    return TokenType.of(token.word(), form, token.lemma().replace("æ", "ae"), token.tag());
  }

  /** A run from the cache must not pay for loading the model. */
  private synchronized Numbered tagger() {
    Vocabulary vocabulary = vocabularies.get();
    if (latest == null || !latest.vocabulary().equals(vocabulary)) {
      ToIntFunction<Token> numbering = token -> vocabulary.numberOf(typeOf(token));
      latest =
          new Numbered(
              vocabulary,
              !tags
                  ? EnglishTagger.tokenizer(numbering)
                  : stock ? EnglishTagger.stock(numbering) : EnglishTagger.fast(numbering));
    }
    return latest;
  }
}
