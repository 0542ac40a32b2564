package org.stylotrim.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ModuleBoundariesTest {
  private static final String CORE = "org.stylotrim.bregman..";
  private static final String CORPUS = "org.stylotrim.corpus..";
  private static final String STYLOMETRY = "org.stylotrim.stylometry..";
  private static final String PAPER = "org.stylotrim.paper..";
  private static final String CLI = "org.stylotrim.cli..";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.stylotrim");

  private static void forbid(String module, String... packages) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @Test
  void coreKnowsNothingOfTextsOrFiles() {
    forbid(CORE, CORPUS, PAPER, STYLOMETRY, CLI, "java.nio.file..", "java.net..");
  }

  @Test
  void corpusToolsKnowNothingOfClustering() {
    forbid(CORPUS, CORE, PAPER, STYLOMETRY, CLI);
  }

  @Test
  void stylometryKnowsNothingOfArgumentsOrTaggers() {
    forbid(STYLOMETRY, CLI, "picocli..", "edu.stanford..", "org.apache.lucene..");
  }

  @Test
  void commandLineKnowsNoMathematics() {
    forbid(CLI, CORE, "org.apache.commons.math3..");
  }

  @Test
  void onlyTheCommandLineTouchesTheTerminal() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }
}
