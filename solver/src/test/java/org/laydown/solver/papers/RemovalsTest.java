package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tests the papers' tests. With {@code -Dremovals=true} it compiles each algorithm without each of
 * the mechanisms in removals.txt, and demands that a test fails.
 */
class RemovalsTest {
  private static final Path SOURCES =
      Path.of(System.getProperty("laydown.root"), "solver/src/main/java/org/laydown/solver/papers");
  private static final List<Class<?>> TESTS =
      List.of(PopulationLoopsTest.class, AntLoopsTest.class, AntsTest.class, PopulationsTest.class);

  record Removal(String type, String mechanism, String text, String replacement) {
    /** Finds the text in the source, however the formatter has broken its lines. */
    Matcher find() throws IOException {
      String pattern =
          text.replace(" ", "")
              .chars()
              .mapToObj(c -> Pattern.quote(Character.toString(c)))
              .collect(Collectors.joining("\\s*"));
      return Pattern.compile(pattern).matcher(Files.readString(SOURCES.resolve(type + ".java")));
    }

    @Override
    public String toString() {
      return type + " without " + mechanism;
    }
  }

  static List<Removal> removals() throws IOException {
    try (InputStream in = RemovalsTest.class.getResourceAsStream("removals.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" \\| ?", -1))
          .map(cells -> new Removal(cells[0], cells[1], cells[2], cells[3]))
          .toList();
    }
  }

  @Test
  void everyRemovalStillFindsItsText() throws IOException {
    for (Removal removal : removals()) {
      assertThat(removal.find().results()).as("%s: %s", removal, removal.text()).hasSize(1);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "removals", matches = "true")
  void noTestFailsWhileNothingIsRemoved(@TempDir Path folder) throws Exception {
    compile(new Removal("Acs", "nothing", "final class Acs", "final class Acs"), folder);
    assertThat(firstFailure(folder)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("removals")
  @EnabledIfSystemProperty(named = "removals", matches = "true")
  void aTestFails(Removal removal, @TempDir Path folder) throws Exception {
    compile(removal, folder);
    assertThat(firstFailure(folder)).as("a test that fails for %s", removal).isPresent();
  }

  private static void compile(Removal removal, Path folder) throws Exception {
    Path source = folder.resolve(removal.type() + ".java");
    Files.writeString(
        source, removal.find().replaceFirst(Matcher.quoteReplacement(removal.replacement())));
    String classPath =
        Path.of(home(Aco.class).toURI())
            + File.pathSeparator
            + Path.of(home(Nullable.class).toURI());
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      classPath,
      "-d",
      folder.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
        .as("%s compiles", removal)
        .isZero();
  }

  /**
   * Runs the tests on the papers' classes, with those in this folder in place of the usual ones.
   */
  private static Optional<String> firstFailure(Path changed) throws Exception {
    URL[] path = {changed.toUri().toURL(), home(Aco.class), home(RemovalsTest.class)};
    try (URLClassLoader loader = new URLClassLoader(path, new WithoutTheSolver())) {
      for (Class<?> test : TESTS) {
        Class<?> type = loader.loadClass(test.getName());
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        for (Method method : type.getDeclaredMethods()) {
          if (method.isAnnotationPresent(Test.class) && fails(method, constructor.newInstance())) {
            return Optional.of(method.getName());
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean fails(Method method, Object test) throws IllegalAccessException {
    method.setAccessible(true);
    try {
      method.invoke(test);
      return false;
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof LinkageError broken) {
        throw broken;
      }
      return true;
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** The usual classes but for the solver's own, so that those are loaded afresh. */
  private static final class WithoutTheSolver extends ClassLoader {
    WithoutTheSolver() {
      super(RemovalsTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("org.laydown.")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
