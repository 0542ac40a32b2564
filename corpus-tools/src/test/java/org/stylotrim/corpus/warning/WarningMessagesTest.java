package org.stylotrim.corpus.warning;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Warning;

class WarningMessagesTest {
  private static final Map<Class<?>, Object> EXAMPLES =
      Map.of(
          int.class,
          2,
          long.class,
          2L,
          boolean.class,
          true,
          String.class,
          "de",
          List.class,
          List.of("de"),
          Message.class,
          Message.plain("is empty."),
          Warning.class,
          new TextWarning.MostlySigns());

  @ParameterizedTest
  @ValueSource(
      classes = {
        CorpusWarning.class,
        EncodingWarning.class,
        FileWarning.class,
        ListingWarning.class,
        TableWarning.class,
        TextWarning.class
      })
  void everyKindHasASentenceThatNamesNoOption(Class<?> family) throws ReflectiveOperationException {
    for (Class<?> kind : family.getPermittedSubclasses()) {
      Class<?>[] types =
          Arrays.stream(kind.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new);
      Object[] values =
          Arrays.stream(types)
              .map(type -> type.isEnum() ? type.getEnumConstants()[0] : EXAMPLES.get(type))
              .toArray();
      Warning warning = (Warning) kind.getConstructor(types).newInstance(values);
      assertThat(WarningMessages.of(warning).toString())
          .endsWith(".")
          .doesNotContainPattern("--[a-z]");
    }
  }
}
