package org.stylotrim.corpus.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stylotrim.corpus.Fixtures.PASSAGE;
import static org.stylotrim.corpus.Fixtures.clean;
import static org.stylotrim.corpus.Fixtures.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stylotrim.corpus.Fixtures;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Document;

class EncodingsTest {
  static Stream<Arguments> samples() {
    return new String(Fixtures.resource("languages.tsv"), UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .flatMap(
            cells ->
                Stream.of((cells[1] + " UTF-16LE UTF-16BE").split(" ", -1))
                    .map(encoding -> Arguments.of(cells[0], encoding, cells[2])));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("samples")
  void findsEncodingAndLanguage(String language, String encoding, String text) {
    Document document = read("a.txt", text.getBytes(Charset.forName(encoding)));
    assertThat(document.text()).isEqualTo(clean(text));
    assertThat(document.reading().encodingGuessed()).isEqualTo(!encoding.equals("UTF-8"));
    assertThat(document.reading().language()).isEqualTo(language);
  }

  @Test
  void judgesFromTheWholeFile() {
    String text = "Plain words. ".repeat(50_000) + "A café.";
    assertThat(read("a.txt", text.getBytes(ISO_8859_1)).text()).endsWith("A café.");
  }

  @Test
  void aFewBadBytesDoNotSpoilUtf8() {
    String mixed = new String("A naïve café.\n".getBytes(UTF_8), ISO_8859_1) + "A fiancé.";
    Document document = read("a.txt", mixed.getBytes(ISO_8859_1));
    assertThat(document.text()).isEqualTo("A naïve café. A fiancé.");
    assertThat(Fixtures.warnings(document)).singleElement().asString().contains("1 byte", "line 2");
  }

  @Test
  void aStatedEncodingOverridesTheGuessButNotUnicode() {
    InputOptions czech = new InputOptions("cp1250", null, List.of());
    Document stated = read("a.txt", "très".getBytes(ISO_8859_1), czech);
    assertThat(stated.text()).isEqualTo("trčs");
    assertThat(stated.reading().encodingGuessed()).isFalse();
    assertThat(read("a.txt", "très".getBytes(UTF_8), czech).text()).isEqualTo("très");
  }

  @Test
  void aDeclaredEncodingIsFollowed() {
    String page = "<html><meta charset=\"windows-1250\"><p>très</p></html>";
    assertThat(read("a.html", page.getBytes(ISO_8859_1)).text()).isEqualTo("trčs");
  }

  @Test
  void aCloseCallNamesBothReadings() {
    Document document = read("a.txt", "He said “Dear me.".getBytes(Charset.forName("x-MacRoman")));
    assertThat(Fixtures.warnings(document))
        .singleElement()
        .asString()
        .contains("MacRoman", "windows-1252", "`encoding`");
  }

  @Test
  void lostCharactersAreReported() {
    assertThat(Fixtures.warnings(read("a.txt", "A caf\ufffd van.")))
        .singleElement()
        .asString()
        .contains("lost");
  }

  @Test
  void refusesAnUnknownEncoding() {
    assertThatThrownBy(() -> new InputOptions("klingon", null, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("klingon", "windows-1252");
  }

  @Test
  void refusesBinaryFiles() {
    Random random = new Random(1);
    for (int size : new int[] {200, 5000, 200_000}) {
      byte[] noise = new byte[size];
      random.nextBytes(noise);
      assertThatThrownBy(() -> read("a.txt", noise)).hasMessageContainingAll("a.txt", "binary");
      assertThatThrownBy(() -> read("a.txt", new byte[size])).hasMessageContaining("binary");
    }
  }

  @Test
  void admitsThatItCannotTellTheLanguage() {
    assertThat(read("a.txt", "Ferry timetable").reading().language()).isNull();
    assertThat(read("a.txt", "Kivuko hakikuondoka kwa wakati. ".repeat(20)).reading().language())
        .isEqualTo("und");
  }

  @Test
  void namesAMixtureOfLanguages() {
    String french = "Le bac ne partait jamais à l'heure, et la gardienne le savait. ".repeat(100);
    assertThat(Fixtures.warnings(read("a.txt", PASSAGE + PASSAGE + french)))
        .singleElement()
        .asString()
        .contains("mixes");
  }
}
