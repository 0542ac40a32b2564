package org.stylotrim.corpus.annotate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

/** Finds the tokens of any language, the words with Lucene. No function word is removed. */
final class WordBreaks extends Analyzer {
  private static final Map<String, WordBreaks> BY_LANGUAGE = new ConcurrentHashMap<>();

  private final String language;

  /** Hears each token as written and as folded, with its offsets in the text. */
  @FunctionalInterface
  interface Sink {
    void accept(String text, String form, int start, int end);
  }

  private WordBreaks(String language) {
    this.language = language;
  }

  private static WordBreaks of(String language) {
    return BY_LANGUAGE.computeIfAbsent(language, WordBreaks::new);
  }

  static void split(String text, String language, Sink sink) {
    try (TokenStream stream = of(language).tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      int done = 0;
      while (stream.incrementToken()) {
        int start = offsets.startOffset();
        int end = offsets.endOffset();
        splitMarks(text, done, start, sink);
        String form = foldLetters(term.toString(), language);
        // A bigram of half-width kana may have the offsets of its whole run.
        String written =
            isWrittenAsBigrams(form.codePointAt(0)) ? form : text.substring(start, end);
        if (language.equals("el")) {
          splitGreek(written, form, start, end, sink);
        } else {
          splitElided(written, form, start, end, language, sink);
        }
        done = Math.max(done, end);
      }
      stream.end();
      splitMarks(text, done, text.length(), sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each mark between two words is a token, and so is a run of stops or of hyphens. */
  private static void splitMarks(String text, int from, int to, Sink sink) {
    for (int start = from, end; start < to; start = end) {
      int c = text.codePointAt(start);
      end = start + Character.charCount(c);
      while (end < to && (c == '.' || c == '-') && text.charAt(end) == c) {
        end++;
      }
      // Lucene passes over a few letters, which are then no words here either.
      if (c > ' ' && !Character.isLetter(c)) {
        String mark = text.substring(start, end);
        sink.accept(mark, mark, start, end);
      }
    }
  }

  /** Lucene's ElisionFilter would delete "l'" and "qu'", which are among the best features. */
  private static void splitElided(
      String written, String form, int start, int end, String language, Sink sink) {
    for (int cut = Elision.cut(form, language); cut > 0; cut = Elision.cut(form, language)) {
      // Folding may have changed the length, but not the apostrophes.
      int writtenCut = cut + written.indexOf('\'', 1) - form.indexOf('\'', 1);
      sink.accept(
          written.substring(0, writtenCut), form.substring(0, cut), start, start + writtenCut);
      written = written.substring(writtenCut);
      form = form.substring(cut);
      start += writtenCut;
    }
    sink.accept(written, form, start, end);
  }

  /** A Greek apostrophe is a mark between two words, however it is typed and spaced. */
  private static void splitGreek(String written, String form, int start, int end, Sink sink) {
    String mended = Elision.withGreekApostrophe(written);
    if (mended.indexOf('\'') < 0) {
      sink.accept(written, form, start, end);
      return;
    }
    for (String part : mended.split("(?<=')|(?=')", 0)) {
      // A breathing that was one character with its letter has no offset of its own.
      int from = Math.min(start, end - 1);
      start = Math.min(from + part.length(), end);
      sink.accept(part, fold(part, "el"), from, start);
    }
  }

  /** Folds a word as {@link #split} would. */
  static String fold(String word, String language) {
    return foldLetters(of(language).normalize("", word).utf8ToString(), language);
  }

  static boolean isWrittenAsBigrams(int codePoint) {
    if (codePoint < 0x1100) {
      return false;
    }
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
      default -> codePoint == 'ー';
    };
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
