package org.laydown.updatesite.eclipse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** An operating system, by p2's names for it and for its window system. */
public enum Host {
  LINUX("linux", "gtk"),
  WINDOWS("win32", "win32"),
  MAC("macosx", "cocoa");

  final String os;
  final String windowSystem;

  Host(String os, String windowSystem) {
    this.os = os;
    this.windowSystem = windowSystem;
  }

  /** The system that this runs on. */
  public static Host current() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : LINUX;
  }

  static String architecture() {
    return "aarch64".equals(System.getProperty("os.arch")) ? "aarch64" : "x86_64";
  }

  /** Whether there is a screen to open a window on. */
  public boolean hasDisplay() {
    return this != LINUX
        || !variable("DISPLAY").isBlank()
        || !variable("WAYLAND_DISPLAY").isBlank();
  }

  /** Whether {@code xvfb-run} can stand in for a screen. */
  public boolean hasVirtualDisplay() {
    return this == LINUX && onPath("xvfb-run") && onPath("xauth");
  }

  /** Whether GTK 3, which SWT draws with on Linux, is known to be absent. */
  public boolean lacksGtk() {
    if (this != LINUX) {
      return false;
    }
    try {
      Process process = new ProcessBuilder("/sbin/ldconfig", "-p").start();
      String libraries = new String(process.getInputStream().readAllBytes(), UTF_8);
      return libraries.contains("libc.so") && !libraries.contains("libgtk-3.so");
    } catch (IOException noList) {
      return false;
    }
  }

  private static boolean onPath(String program) {
    return Arrays.stream(variable("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }
}
