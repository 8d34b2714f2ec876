package org.laydown.updatesite.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A zip file or a bundle in the making. */
public final class Archive {
  private final Map<String, byte[]> entries = new LinkedHashMap<>();
  private final List<String> classPath = new ArrayList<>(List.of("."));

  /** Adds a text file. */
  public Archive add(String name, String text) {
    entries.put(name, text.getBytes(UTF_8));
    return this;
  }

  /** Adds all that a folder holds. */
  public Archive addFolder(Path folder) throws IOException {
    for (Path file : Folders.files(folder)) {
      String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
      entries.put(name, Files.readAllBytes(file));
    }
    return this;
  }

  /** Adds all that a jar holds. */
  public Archive addContents(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          entries.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return this;
  }

  /** Puts jars on the bundle's class path whole, each with its own services and licence. */
  public Archive embed(List<Path> jars) throws IOException {
    for (Path jar : jars) {
      String name = "lib/" + jar.getFileName();
      if (entries.put(name, Files.readAllBytes(jar)) != null) {
        throw new IOException("Two jars are named " + jar.getFileName() + ". Exclude one.");
      }
      classPath.add(name);
    }
    return this;
  }

  /** Writes a bundle with these headers and this version into a {@code plugins} folder. */
  public Bundle writeBundle(Manifest headers, String version, Path plugins) throws IOException {
    Manifest manifest = new Manifest(headers);
    manifest.getMainAttributes().putValue("Bundle-Version", version);
    manifest.getMainAttributes().putValue("Bundle-ClassPath", String.join(",", classPath));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    Archive jar = new Archive();
    jar.entries.put(JarFile.MANIFEST_NAME, bytes.toByteArray());
    entries.forEach(jar.entries::putIfAbsent);
    Bundle bundle = Bundle.of(manifest).orElseThrow();
    jar.write(plugins.resolve(bundle.fileName()));
    return bundle;
  }

  /** Writes a zip file. */
  public void write(Path file) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        boolean packed = entry.getKey().endsWith(".jar");
        zip.setLevel(packed ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
  }
}
