package org.stylotrim.corpus.annotate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.cjk.CJKWidthFilter;
import org.apache.lucene.analysis.el.GreekLowerCaseFilter;
import org.apache.lucene.analysis.ga.IrishLowerCaseFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.th.ThaiTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tr.TurkishLowerCaseFilter;

/** Finds the case-folded words of any language with Lucene. No function word is removed. */
final class WordBreaks extends Analyzer {
  /** Languages that join a shortened function word to the next word with an apostrophe. */
  private static final Set<String> ELIDING = Set.of("fr", "it", "ca", "oc", "ga");

  /** French words in which the apostrophe joins nothing. */
  private static final Set<String> UNSPLIT = Set.of("aujourd'", "prud'", "entr'");

  private final String language;

  /** Hears each word, with its offsets in the text. */
  @FunctionalInterface
  interface Sink {
    void accept(String word, int start, int end);
  }

  private WordBreaks(String language) {
    this.language = language;
  }

  static void split(String text, String language, Sink sink) {
    boolean eliding = ELIDING.contains(language);
    try (WordBreaks analyzer = new WordBreaks(language);
        TokenStream stream = analyzer.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        String word = term.toString();
        int start = offsets.startOffset();
        int end = offsets.endOffset();
        // Lucene's ElisionFilter would delete "l'" and "qu'", which are among the best features.
        for (int cut = eliding ? elision(word) : 0; cut > 0; cut = elision(word)) {
          sink.accept(foldLetters(word.substring(0, cut), language), start, start + cut);
          word = word.substring(cut);
          start = Math.min(start + cut, end - 1);
        }
        sink.accept(foldLetters(word, language), start, end);
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Folds words as {@link #split} would. */
  static Set<String> fold(Set<String> words, String language) {
    Set<String> folded = new HashSet<>();
    try (WordBreaks analyzer = new WordBreaks(language)) {
      for (String word : words) {
        folded.add(foldLetters(analyzer.normalize("", word).utf8ToString(), language));
      }
    }
    return folded;
  }

  static boolean isWrittenAsBigrams(int codePoint) {
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
      default -> codePoint == 'ー';
    };
  }

  /** The length of the elided word that starts this one, or 0. */
  private static int elision(String word) {
    int cut = word.indexOf('\'') + 1;
    return cut > 1 && cut < word.length() && !UNSPLIT.contains(word.substring(0, cut)) ? cut : 0;
  }

  /** Editions, not authors, choose between ß and ss, and whether to dot the Russian ё. */
  private static String foldLetters(String word, String language) {
    return language.equals("ru") ? word.replace('ё', 'е') : word.replace("ß", "ss");
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer words = language.equals("th") ? new ThaiTokenizer() : new StandardTokenizer();
    return new TokenStreamComponents(words, new CJKBigramFilter(normalize(field, words)));
  }

  @Override
  protected TokenStream normalize(String field, TokenStream words) {
    return switch (language) {
      case "el" -> new GreekLowerCaseFilter(words);
      case "ga" -> new IrishLowerCaseFilter(words);
      case "tr", "az" -> new TurkishLowerCaseFilter(words);
      case "ar" -> new ArabicNormalizationFilter(new LowerCaseFilter(words));
      case "zh", "ja", "ko" -> new LowerCaseFilter(new CJKWidthFilter(words));
      default -> new LowerCaseFilter(words);
    };
  }
}
