package org.laydown.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.testing.Samples;

/** A program that was written against the release still compiles and links. */
class ReleasedApiTest {
  private static final Path RELEASED =
      Samples.ROOT.resolve("cli/src/test/resources/released/api.jar");

  @Test
  void keepsEverySignature(@TempDir Path folder) throws IOException {
    JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
    comparing.setAccessModifier(AccessModifier.PROTECTED);
    List<JApiClass> types =
        new JarArchiveComparator(comparing)
            .compare(
                new JApiCmpArchive(RELEASED.toFile(), "released"),
                new JApiCmpArchive(todaysClasses(folder.resolve("api.jar")).toFile(), "today"));
    assertThat(types)
        .extracting(JApiClass::getFullyQualifiedName)
        .contains(
            "org.laydown.solver.api.Solver",
            "org.laydown.dsl.api.Sites",
            "org.laydown.report.api.Report");

    List<JApiClass> broken = new ArrayList<>(types);
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    Options printing = Options.newDefault();
    printing.setOutputOnlyModifications(true);
    assertThat(broken.size())
        .as(() -> new StdoutOutputGenerator(printing, new ArrayList<>(broken)).generate())
        .isZero();
  }

  /**
   * One more kind would stop a user's exhaustive switch from compiling. japicmp does not see it.
   */
  @Test
  void aSealedTypePermitsWhatItDid() throws Exception {
    int sealed = 0;
    try (URLClassLoader released =
        new URLClassLoader(
            new URL[] {RELEASED.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      for (String file : releasedClasses()) {
        String name = file.replace(".class", "").replace('/', '.');
        Class<?> then = Class.forName(name, false, released);
        if (then.isSealed() && !then.isEnum()) {
          assertThat(kinds(Class.forName(name))).as(name).isEqualTo(kinds(then));
          sealed++;
        }
      }
    }
    assertThat(sealed).isPositive();
  }

  private static List<String> kinds(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).map(Class::getName).sorted().toList()
        : List.of();
  }

  private static List<String> releasedClasses() throws IOException {
    try (ZipFile jar = new ZipFile(RELEASED.toFile())) {
      return jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();
    }
  }

  /** Packs what the class path now has under the released names. */
  private static Path todaysClasses(Path jar) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : releasedClasses()) {
        try (InputStream in = ReleasedApiTest.class.getResourceAsStream("/" + name)) {
          if (in != null) {
            out.putNextEntry(new ZipEntry(name));
            in.transferTo(out);
          }
        }
      }
    }
    return jar;
  }
}
