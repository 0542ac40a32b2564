package org.stylotrim.corpus.annotate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.Annotation.Method;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.tagger.EnglishTagger;
import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.OffsetMap;

/** Annotates each document in the best way that its language and format allow. Thread-safe. */
public final class Annotator {
  /** Rises whenever the same document could give another annotation, or its packing changes. */
  public static final int VERSION = 1;

  public static final String LUCENE_VERSION = "9.12.3";

  /** How many blocks of one text are tagged before they are packed and let go. */
  private static final int BLOCKS_IN_HAND = 256;

  private static final int NOT_A_WORD = -1;

  private final boolean stock;
  private final Parallel workers;
  private @Nullable EnglishTagger tagger;

  public Annotator(boolean stock, Parallel workers) {
    this.stock = stock;
    this.workers = workers;
  }

  /** Annotates a document, telling {@code progress} of each further stretch of characters done. */
  public Annotation annotate(Document document, String language, IntConsumer progress) {
    List<Document.Token> given = document.tokens();
    if (given != null && given.stream().anyMatch(token -> !token.upos().equals("_"))) {
      return adopt(given, document.offsets()).build(Method.CONLLU, language);
    }
    return language.equals("en")
        ? tag(document, progress).build(Method.CORENLP, language)
        : breakIntoWords(document, language).build(Method.WORD_BREAKS, language);
  }

  private static Annotation.Builder adopt(List<Document.Token> tokens, OffsetMap offsets) {
    Annotation.Builder out = new Annotation.Builder();
    for (Document.Token token : tokens) {
      String tag = token.upos().equals("_") ? Word.UNTAGGED : token.upos();
      int index = define(out, token.form(), token.lemma(), tag);
      if (index != NOT_A_WORD) {
        out.add(index, offsets.start(token.start()), offsets.end(token.end()));
      }
    }
    return out;
  }

  private static Annotation.Builder breakIntoWords(Document document, String language) {
    Annotation.Builder out = new Annotation.Builder();
    OffsetMap offsets = document.offsets();
    Map<String, Integer> indices = new HashMap<>();
    WordBreaks.split(
        document.text(),
        language,
        (word, start, end) -> {
          int index = indices.computeIfAbsent(word, w -> define(out, w, w, Word.UNTAGGED));
          if (index != NOT_A_WORD) {
            out.add(index, offsets.start(start), offsets.end(end));
          }
        });
    return out;
  }

  private Annotation.Builder tag(Document document, IntConsumer progress) {
    Annotation.Builder out = new Annotation.Builder();
    TokenIndices indices =
        new TokenIndices(
            document.text().length(),
            token -> define(out, token.word(), token.lemma(), token.tag()));
    List<Span> blocks = EnglishTagger.blocks(document.text());
    for (int first = 0; first < blocks.size(); first += BLOCKS_IN_HAND) {
      List<Span> inHand = blocks.subList(first, Math.min(blocks.size(), first + BLOCKS_IN_HAND));
      Tagged[] results = new Tagged[inHand.size()];
      workers.forEach(
          results.length,
          i -> {
            Span block = inHand.get(i);
            results[i] = inSource(tagger().tag(document.text(), block), block, document.offsets());
            progress.accept(block.end() - block.start());
          });
      for (Tagged block : results) {
        append(block, indices, out);
      }
    }
    return out;
  }

  private static Tagged inSource(Tagged tagged, Span block, OffsetMap offsets) {
    int[] starts = Arrays.copyOf(tagged.starts(), tagged.tokens().length);
    int[] ends = Arrays.copyOf(tagged.ends(), starts.length);
    for (int i = 0; i < starts.length; i++) {
      starts[i] += block.start();
      ends[i] += block.start();
    }
    offsets.toSource(starts, ends);
    return new Tagged(tagged.tokens(), starts, ends);
  }

  private static void append(Tagged block, TokenIndices indices, Annotation.Builder out) {
    for (int i = 0; i < block.tokens().length; i++) {
      int index = indices.of(block.tokens()[i]);
      if (index != NOT_A_WORD) {
        out.add(index, block.starts()[i], block.ends()[i]);
      }
    }
  }

  private static int define(Annotation.Builder out, String form, String lemma, String tag) {
    return Word.isWord(form)
        ? out.define(new Word(form.toLowerCase(Locale.ROOT), lemma.toLowerCase(Locale.ROOT), tag))
        : NOT_A_WORD;
  }

  /** The model takes a second to load, which a run from the cache must not pay. */
  private synchronized EnglishTagger tagger() {
    if (tagger == null) {
      tagger = stock ? EnglishTagger.stock() : EnglishTagger.fast();
    }
    return tagger;
  }
}
