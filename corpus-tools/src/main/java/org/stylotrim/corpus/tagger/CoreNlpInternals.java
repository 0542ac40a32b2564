package org.stylotrim.corpus.tagger;

import edu.stanford.nlp.maxent.iis.LambdaSolve;
import edu.stanford.nlp.process.PTBTokenizer;
import edu.stanford.nlp.tagger.maxent.Dictionary;
import edu.stanford.nlp.tagger.maxent.Extractor;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import edu.stanford.nlp.tagger.maxent.TTags;
import java.io.Reader;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The parts of a loaded tagger that CoreNLP keeps to itself. Tied to the pinned version. */
final class CoreNlpInternals {
  private final Method isRare = method(MaxentTagger.class, "isRare", String.class);
  private final Method seenTags = method(Dictionary.class, "getTags", String.class);
  private final Method firstTag = method(Dictionary.class, "getFirstTag", String.class);
  private final Method expand = method(TTags.class, "deterministicallyExpandTags", String[].class);

  private final MaxentTagger tagger;
  private final Dictionary dictionary;
  private final TTags tags;

  CoreNlpInternals(MaxentTagger tagger) {
    this.tagger = tagger;
    dictionary = field(tagger, "dict");
    tags = field(tagger, "tags");
  }

  /** What makes a new tokenizer start again, on another text. */
  static Consumer<Reader> restart(PTBTokenizer<?> tokenizer) {
    Object lexer = field(tokenizer, "lexer");
    Integer state = field(lexer, "zzLexicalState");
    Method reset = method(lexer.getClass(), "yyreset", Reader.class);
    Method begin = method(lexer.getClass(), "yybegin", int.class);
    return text -> {
      call(reset, lexer, text);
      call(begin, lexer, state);
    };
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

  /** The spellings that the model was trained on. */
  Set<String> spellings() {
    Map<String, ?> counts = field(dictionary, "dict");
    return counts.keySet();
  }

  /** The commonest tag of one of the {@link #spellings}. */
  String firstTag(String spelling) {
    return (String) call(firstTag, dictionary, spelling);
  }

  /** The class by distributional similarity of each lower-case word that has one. */
  Map<String, String> clusters() {
    return field(field(extractor("ExtractorDistsim(0,word)"), "lexicon"), "lexicon");
  }

  /** "Co." and the like. */
  Set<String> companyNameEnds() {
    return field(extractor("CompanyNameDetector()"), "companyNameEnds");
  }

  private Extractor extractor(String name) {
    return extractors().stream().filter(e -> e.toString().equals(name)).findFirst().orElseThrow();
  }

  boolean isRare(String spelling) {
    return (Boolean) call(isRare, tagger, spelling);
  }

  /** The tags that a word may take, in CoreNLP's order. */
  String[] candidates(String spelling) {
    Object seen = call(seenTags, dictionary, spelling);
    Object possible = seen == null ? tags.getOpenTagsArray() : seen;
    return (String[]) call(expand, tags, possible);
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
