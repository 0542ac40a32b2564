package org.stylotrim.stylometry.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.StylotrimBuilder;
import org.stylotrim.Texts;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.stylometry.warning.ClusterWarning.GroupsAreWorks;

/** Three hands write six chapters each, and `cluster` finds the three. */
class WorkGroupsTest {
  private static final GroupsAreWorks ALL = new GroupsAreWorks(List.of(1, 2, 3), 3);

  @TempDir Path folder;

  private List<Warning> warnings(IntUnaryOperator castOfChapter, StylotrimBuilder settings) {
    Scriptorium scribes = new Scriptorium(folder);
    for (int i = 0; i < 18; i++) {
      char cast = (char) ('a' + castOfChapter.applyAsInt(i));
      String names = ("Lord" + cast + " Lady" + cast + ". ").repeat(3);
      scribes.addKnown("text" + i, scribes.text("ABC".charAt(i / 6), 2000) + names);
    }
    return settings
        .k(3)
        .build()
        .cluster(Texts.fromPaths(scribes.known()))
        .result()
        .provenance()
        .warnings();
  }

  private StylotrimBuilder withWorksOf(int chapters) throws IOException {
    StringBuilder works = new StringBuilder("file,work\n");
    for (int i = 0; i < 18; i++) {
      works.append("text" + i + ",work" + i / chapters + "\n");
    }
    return Scriptorium.settings().metadata(Files.writeString(folder.resolve("works.csv"), works));
  }

  @Test
  void groupsWithOneCastEachLookLikeWorks() {
    assertThat(warnings(i -> i / 6, Scriptorium.settings())).contains(ALL);
  }

  @Test
  void groupsOfSeveralWorksDoNot() {
    assertThat(warnings(i -> i / 2, Scriptorium.settings()))
        .noneMatch(GroupsAreWorks.class::isInstance);
  }

  @Test
  void theWorksThatTheUserNamesGoBeforeTheCasts() throws IOException {
    assertThat(warnings(i -> i, withWorksOf(6))).contains(ALL);
    assertThat(warnings(i -> i / 6, withWorksOf(2))).noneMatch(GroupsAreWorks.class::isInstance);
  }
}
