package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.maxent.iis.LambdaSolve;
import edu.stanford.nlp.tagger.maxent.Dictionary;
import edu.stanford.nlp.tagger.maxent.Extractor;
import edu.stanford.nlp.tagger.maxent.Extractors;
import edu.stanford.nlp.tagger.maxent.History;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import edu.stanford.nlp.tagger.maxent.PairsHolder;
import edu.stanford.nlp.tagger.maxent.TTags;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The parts of a loaded tagger that CoreNLP keeps to itself. Tied to the pinned version. */
final class CoreNlpInternals {
  private static final Method EXTRACT =
      method(Extractor.class, "extract", History.class, PairsHolder.class);
  private static final Method SET_WORD =
      method(PairsHolder.class, "setWord", int.class, String.class);
  private static final Method SET_TAG =
      method(PairsHolder.class, "setTag", int.class, String.class);
  private static final Method IS_RARE = method(MaxentTagger.class, "isRare", String.class);
  private static final Method SEEN_TAGS = method(Dictionary.class, "getTags", String.class);
  private static final Method EXPAND =
      method(TTags.class, "deterministicallyExpandTags", String[].class);

  private final MaxentTagger tagger;
  private final Dictionary dictionary;
  private final TTags tags;
  private final Function<String, String> spelling;

  CoreNlpInternals(MaxentTagger tagger) {
    this.tagger = tagger;
    dictionary = field(tagger, "dict");
    tags = field(tagger, "tags");
    spelling = field(tagger, "wordFunction");
  }

  /** The extractors for all words, then those for rare words only. */
  List<Extractor> extractors() {
    List<Extractor> all = new ArrayList<>();
    for (String group : List.of("extractors", "extractorsRare")) {
      Extractor[] members = field(field(tagger, group), "v");
      all.addAll(List.of(members));
    }
    return all;
  }

  /** For each extractor and each value it yields, each tag's index in the weights, or -1. */
  List<Map<String, int[]>> weightIndices() {
    return field(tagger, "fAssociations");
  }

  double[] weights() {
    LambdaSolve solution = field(tagger, "prob");
    return solution.lambda;
  }

  /** The spelling under which the model knows a word. */
  String spelling(String word) {
    return spelling.apply(word);
  }

  boolean isRare(String spelling) {
    return (Boolean) call(IS_RARE, tagger, spelling);
  }

  /** The tags that a word may take, in CoreNLP's order. */
  String[] candidates(String spelling) {
    Object seen = call(SEEN_TAGS, dictionary, spelling);
    Object possible = seen == null ? tags.getOpenTagsArray() : seen;
    return (String[]) call(EXPAND, tags, possible);
  }

  /**
   * What an extractor can see: one word, the one before it and the three after. Not thread-safe.
   */
  static final class Window {
    static final int BEFORE = 1;
    static final int AFTER = 3;

    private final PairsHolder words = new PairsHolder();
    private final Object[] arguments;

    Window() {
      words.setSize(BEFORE + 1 + AFTER);
      try {
        Constructor<History> history =
            History.class.getDeclaredConstructor(
                int.class, int.class, int.class, PairsHolder.class, Extractors.class);
        history.setAccessible(true);
        arguments =
            new Object[] {history.newInstance(0, BEFORE + AFTER, BEFORE, words, null), words};
      } catch (ReflectiveOperationException e) {
        throw wrongVersion(e);
      }
    }

    void setWord(int offset, String spelling) {
      call(SET_WORD, words, BEFORE + offset, spelling);
    }

    void setPreviousTag(String tag) {
      call(SET_TAG, words, BEFORE - 1, tag);
    }

    String extract(Extractor extractor) {
      return (String) call(EXTRACT, extractor, arguments);
    }
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T field(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return (T) field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw wrongVersion(e);
    }
  }

  private static Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      Method method = owner.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (ReflectiveOperationException e) {
      throw wrongVersion(e);
    }
  }

  private static Object call(Method method, Object owner, Object... arguments) {
    try {
      return method.invoke(owner, arguments);
    } catch (ReflectiveOperationException e) {
      throw wrongVersion(e);
    }
  }

  private static IllegalStateException wrongVersion(Exception cause) {
    return new IllegalStateException(
        "The fast tagger needs CoreNLP " + EnglishTagger.CORENLP_VERSION, cause);
  }
}
