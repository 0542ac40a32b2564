package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.support.Span;

/** Tokenizes, tags and lemmatizes English. Thread-safe. */
public final class EnglishTagger {
  public static final String CORENLP_VERSION = "4.5.10";
  public static final String MODEL = "english-left3words-distsim";

  private static @Nullable MaxentTagger loaded;

  private final Supplier<Decoder> decoders;
  private final Queue<Decoder> idle = new ConcurrentLinkedQueue<>();
  private Lexicon lexicon;

  /** The tokens of a block by their numbers, with their offsets in the block. */
  public record Tagged(int[] numbers, int[] starts, int[] ends) {}

  private EnglishTagger(@Nullable Model model, Supplier<Decoder> decoders) {
    lexicon = new Lexicon(model);
    this.decoders = decoders;
  }

  /**
   * A tagger that uses our decoder.
   *
   * @param numbering gives equal tokens one number, not negative, on any thread
   */
  public static EnglishTagger fast(ToIntFunction<Token> numbering) {
    Model model = Model.shared();
    return new EnglishTagger(model, () -> new FastDecoder(model, numbering));
  }

  /** One that gives the same tokens, each with the tag X and itself for a lemma. */
  public static EnglishTagger tokenizer(ToIntFunction<Token> numbering) {
    return new EnglishTagger(null, () -> new NoDecoder(numbering));
  }

  /**
   * A tagger that uses CoreNLP's decoder. That lowers case by the default locale, so under a
   * Turkish, Azerbaijani or Lithuanian one ours stands in, and gives what it gives under the rest.
   */
  public static EnglishTagger stock(ToIntFunction<Token> numbering) {
    String capitals = "IÌ";
    if (!capitals.toLowerCase(Locale.getDefault()).equals(capitals.toLowerCase(Locale.ROOT))) {
      return fast(numbering);
    }
    MaxentTagger tagger = coreNlp();
    return new EnglishTagger(null, () -> new StockDecoder(tagger, numbering));
  }

  /** Cuts a text into consecutive blocks that may be tagged in any order, or at once. */
  public static List<Span> blocks(String text) {
    return Blocks.of(text);
  }

  /** Tags one of the {@link #blocks} of a text. */
  public Tagged tag(String text, Span block) {
    Decoder decoder = idle.poll();
    if (decoder == null) {
      decoder = decoders.get();
    }
    Tagged tagged = decoder.tag(text.substring(block.start(), block.end()), lexicon());
    idle.add(decoder);
    return tagged;
  }

  private synchronized Lexicon lexicon() {
    if (lexicon.isFull()) {
      lexicon = new Lexicon(lexicon.model);
    }
    return lexicon;
  }

  static synchronized MaxentTagger coreNlp() {
    if (loaded == null) {
      String resource = "/edu/stanford/nlp/models/pos-tagger/" + MODEL + ".tagger";
      try (InputStream in = EnglishTagger.class.getResourceAsStream(resource)) {
        if (in == null) {
          throw new IllegalStateException("This build lacks the tagger model " + resource);
        }
        loaded = new MaxentTagger(new BufferedInputStream(in, 1 << 16), new Properties(), false);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return loaded;
  }
}
