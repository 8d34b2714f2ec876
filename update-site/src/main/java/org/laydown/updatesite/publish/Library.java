package org.laydown.updatesite.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/**
 * A third-party jar that we ship.
 *
 * @param licences as its POM, or the nearest parent POM, declares them
 * @param notices the licence and notice files in the jar
 */
record Library(String name, List<String> licences, String notices) {
  /** The licences that stand only in a library's sources. */
  private static final Map<String, List<String>> UNDECLARED =
      Map.of(
          "antlr-runtime", List.of("BSD 3-Clause License, Copyright (c) 2005-2009 Terence Parr"));

  /** Reads a jar in a local Maven repository. */
  static Library of(Path jar, Path repository) throws IOException {
    String artifact = jar.getName(jar.getNameCount() - 3).toString();
    String version = jar.getName(jar.getNameCount() - 2).toString();
    List<String> licences =
        licences(jar.resolveSibling(artifact + "-" + version + ".pom"), repository);
    if (licences.isEmpty()) {
      licences = UNDECLARED.getOrDefault(artifact, List.of());
    }
    String notices = notices(jar);
    if (licences.isEmpty() && notices.isEmpty()) {
      throw new IOException(jar + " states no licence. Find it, and add it to Library.UNDECLARED.");
    }
    return new Library(artifact + " " + version, licences, notices);
  }

  /** The name and the licences, on one line. */
  String summary() {
    return name + ": " + (licences.isEmpty() ? "see its notice" : String.join("; ", licences));
  }

  private static List<String> licences(Path pom, Path repository) throws IOException {
    try (InputStream in = Files.newInputStream(pom)) {
      Document xml = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(in);
      XPath path = XPathFactory.newDefaultInstance().newXPath();
      List<String> found = new ArrayList<>();
      int count = path.evaluateExpression("count(/project/licenses/license)", xml, Integer.class);
      for (int i = 1; i <= count; i++) {
        String licence = "/project/licenses/license[" + i + "]/";
        String text =
            path.evaluate(licence + "name", xml) + " " + path.evaluate(licence + "url", xml);
        found.add(text.strip().replaceAll("\\s+", " "));
      }
      String parent = path.evaluate("/project/parent/artifactId", xml).strip();
      if (!found.isEmpty() || parent.isEmpty()) {
        return found;
      }
      String group = path.evaluate("/project/parent/groupId", xml).strip().replace('.', '/');
      String version = path.evaluate("/project/parent/version", xml).strip();
      return licences(
          repository.resolve(Path.of(group, parent, version, parent + "-" + version + ".pom")),
          repository);
    } catch (ParserConfigurationException | SAXException | XPathExpressionException e) {
      throw new IOException("Cannot read " + pom, e);
    }
  }

  private static String notices(Path jar) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().matches("(?i)(META-INF/)?(LICEN[SC]E|NOTICE)[^/]*")) {
          try (InputStream in = zip.getInputStream(entry)) {
            text.append(new String(in.readAllBytes(), UTF_8).strip()).append("\n\n");
          }
        }
      }
    }
    return text.toString();
  }
}
