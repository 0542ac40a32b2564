package org.stylotrim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.Modifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the promised classes with those of the last release: docs/compatibility.md. */
class ReleaseApiTest {
  private static final Path RELEASED = ReleaseTest.RELEASE.resolve("api.jar");

  @TempDir Path folder;

  /** Alters a class of this build before the comparison, and says whether it still exists. */
  private interface Edit {
    boolean apply(CtClass type) throws Exception;
  }

  @Test
  void programsWrittenAgainstTheReleaseStillCompileAndLink() throws Exception {
    List<JApiClass> broken = broken(type -> true);
    Options report = Options.newDefault();
    report.setOutputOnlyModifications(true);
    assertThat(broken)
        .withFailMessage(() -> new StdoutOutputGenerator(report, broken).generate())
        .isEmpty();
  }

  @Test
  void breaksAreNoticedAndAdditionsAreNot() throws Exception {
    List<JApiClass> broken =
        broken(
            type -> {
              switch (type.getName().replace("org.stylotrim.", "")) {
                case "bregman.Clustering" -> type.getDeclaredMethod("cost").setName("total");
                case "bregman.Seeding" -> type.removeField(type.getField("UNIFORM"));
                case "corpus.Source" -> type.getConstructors()[0].setModifiers(Modifier.PRIVATE);
                case "corpus.support.Progress" ->
                    type.addMethod(
                        CtNewMethod.abstractMethod(CtClass.voidType, "end", null, null, type));
                case "bregman.Points" ->
                    type.addMethod(CtNewMethod.make("public void added() {}", type));
                default -> {}
              }
              return !type.getSimpleName().equals("Agreement");
            });
    assertThat(broken)
        .extracting(type -> type.getFullyQualifiedName().replace("org.stylotrim.", ""))
        .containsExactlyInAnyOrder(
            "bregman.Agreement",
            "bregman.Clustering",
            "bregman.Seeding",
            "corpus.Source",
            "corpus.support.Progress");
  }

  private List<JApiClass> broken(Edit edit) throws Exception {
    List<JApiClass> compared =
        new JarArchiveComparator(new JarArchiveComparatorOptions())
            .compare(
                new JApiCmpArchive(RELEASED.toFile(), "release"),
                new JApiCmpArchive(counterparts(edit).toFile(), "this build"));
    List<JApiClass> broken = new ArrayList<>();
    for (JApiClass type : compared) {
      boolean promised = Modifier.isPublic(type.getOldClass().orElseThrow().getModifiers());
      if (promised && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
        broken.add(type);
      }
    }
    return broken;
  }

  /** A jar of this build's classes with the released names, whichever module holds them now. */
  private Path counterparts(Edit edit) throws Exception {
    Path jar = folder.resolve("current.jar");
    ClassPool pool = new ClassPool(true);
    try (ZipFile released = new ZipFile(RELEASED.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (ZipEntry entry : Collections.list(released.entries())) {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(entry.getName())) {
          if (in != null) {
            CtClass type = pool.makeClass(new ByteArrayInputStream(in.readAllBytes()), false);
            if (edit.apply(type)) {
              out.putNextEntry(new ZipEntry(entry.getName()));
              out.write(type.toBytecode());
            }
          }
        }
      }
    }
    return jar;
  }
}
