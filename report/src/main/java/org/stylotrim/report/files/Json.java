package org.stylotrim.report.files;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.function.Function;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.report.sentence.WarningSentences;
import org.stylotrim.result.Reason;
import org.stylotrim.result.Recipe;
import org.stylotrim.result.TextEvidence;

/** Writes result records as JSON. A record's component names are the document's keys. */
public final class Json {

  private Json() {}

  /** The document in ASCII, which reads the same in any locale and cannot steer a terminal. */
  public static String write(Record document, Function<Setting, String> names) {
    StringWriter text = new StringWriter();
    try {
      write(document, names, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  public static void write(Record document, Function<Setting, String> names, Writer out)
      throws IOException {
    Writer ascii =
        new BufferedWriter(
            new FilterWriter(out) {
              // The buffer in front calls no other method.
              @Override
              public void write(char[] text, int from, int length) throws IOException {
                int done = from;
                for (int i = from; i < from + length; i++) {
                  if (text[i] >= 0x7F) {
                    super.write(text, done, i - done);
                    super.write("\\u" + HexFormat.of().toHexDigits(text[i]), 0, 6);
                    done = i + 1;
                  }
                }
                super.write(text, done, from + length - done);
              }
            });
    gson(names).toJson(document, ascii);
    ascii.append('\n').flush();
  }

  /** The types that a reader of the file gets as words. */
  private static Gson gson(Function<Setting, String> names) {
    JsonSerializer<Message> message = (value, type, json) -> json.serialize(value.spell(names));
    JsonSerializer<Warning> warning =
        (value, type, json) -> json.serialize(WarningSentences.of(value).spell(names));
    JsonSerializer<Recipe> recipe = (value, type, json) -> json.serialize(RecipeEntries.of(value));
    JsonSerializer<Reason> reason =
        (value, type, json) -> {
          JsonObject typed = new JsonObject();
          typed.addProperty("type", value.type());
          typed.asMap().putAll(json.serialize(value, value.getClass()).getAsJsonObject().asMap());
          return typed;
        };
    return new GsonBuilder()
        .registerTypeAdapter(Reason.class, reason)
        .registerTypeAdapter(Message.class, message)
        .registerTypeHierarchyAdapter(Warning.class, warning)
        .registerTypeAdapter(Recipe.class, recipe)
        .setExclusionStrategies(new WithoutEvidence())
        .serializeNulls()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create();
  }

  /** Its quotations and rates are for the page, and would swamp the verdicts. */
  private static final class WithoutEvidence implements ExclusionStrategy {
    @Override
    public boolean shouldSkipField(FieldAttributes field) {
      return false;
    }

    @Override
    public boolean shouldSkipClass(Class<?> type) {
      return type == TextEvidence.class;
    }
  }
}
