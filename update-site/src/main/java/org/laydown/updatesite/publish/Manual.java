package org.laydown.updatesite.publish;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.AttributeProvider;
import org.commonmark.renderer.html.HtmlRenderer;
import org.laydown.updatesite.bundle.Folders;
import org.laydown.updatesite.bundle.Inputs;

/**
 * The README and the pages under docs as web pages, with a table of contents that searches them.
 */
final class Manual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern SECTION =
      Pattern.compile(
          "<h([1-3]) id=\"([^\"]*)\">(.*?)</h\\1>(.*?)(?=<h[1-3] |\\z)", Pattern.DOTALL);
  private static final Pattern LINKED_PAGE = Pattern.compile("\\]\\((docs/[\\w-]+\\.md)");

  private final Path checkout;

  Manual(Path checkout) {
    this.checkout = checkout.toAbsolutePath().normalize();
  }

  /** The pages in the order in which the README's table has them. */
  private List<Path> pages() throws IOException {
    Path readme = checkout.resolve("README.md");
    Set<Path> pages = new LinkedHashSet<>(List.of(readme));
    Files.readAllLines(readme).stream()
        .filter(line -> line.startsWith("| ["))
        .flatMap(line -> LINKED_PAGE.matcher(line).results())
        .forEach(link -> pages.add(checkout.resolve(link.group(1))));
    Folders.files(checkout.resolve("docs")).stream().filter(Manual::isPage).forEach(pages::add);
    pages.add(checkout.resolve("examples/README.md"));
    return List.copyOf(pages);
  }

  private static boolean isPage(Path file) {
    return file.toString().endsWith(".md");
  }

  private List<Path> images() throws IOException {
    return Folders.files(checkout.resolve("docs/images"));
  }

  /** A text that changes with the pages and their pictures. */
  String fingerprint() throws IOException {
    CRC32 sum = new CRC32();
    for (Path file : Stream.concat(pages().stream(), images().stream()).toList()) {
      sum.update(Files.readAllBytes(file));
    }
    return Long.toHexString(sum.getValue());
  }

  /** Writes it into an empty folder. It opens at {@code index.html}. */
  void write(Path folder) throws IOException {
    List<Path> pages = pages();
    StringBuilder contents = new StringBuilder();
    for (Path page : pages) {
      String name = nameOf(page).replaceFirst("\\.md$", ".html");
      String body = render(page, pages);
      String top = name.contains("/") ? "../" : "";
      Files.writeString(
          place(folder, name),
          frame("<nav><a href=\"" + top + "index.html\">Contents and search</a></nav>\n" + body));
      for (MatchResult section : SECTION.matcher(body).results().toList()) {
        contents.append(
            "<li class=\"level%s\"><a href=\"%s#%s\">%s</a><span hidden>%s</span></li>\n"
                .formatted(
                    section.group(1),
                    name,
                    section.group(2),
                    words(section.group(3)),
                    words(section.group(4))));
      }
    }
    for (Path image : images()) {
      Files.copy(image, place(folder, nameOf(image)));
    }
    Files.writeString(
        folder.resolve("index.html"),
        frame(Inputs.text(Manual.class, "manual-contents.html").replace("@contents@", contents)));
  }

  private String nameOf(Path file) {
    return checkout.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static Path place(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(requireNonNull(file.getParent()));
    return file;
  }

  private static String frame(String body) throws IOException {
    return Inputs.text(Manual.class, "manual-page.html").replace("@body@", body);
  }

  private static String words(String html) {
    return html.replaceAll("<[^>]*>", "").replaceAll("\\s+", " ").strip();
  }

  /** A link to a file of the checkout that is no page becomes plain text. */
  private static String render(Path page, List<Path> pages) throws IOException {
    AttributeProvider links =
        (node, tag, attributes) -> {
          if (node instanceof Link link && !link.getDestination().matches("#.*|\\w+:.*")) {
            String target = link.getDestination();
            if (pages.contains(page.resolveSibling(target.replaceFirst("#.*", "")).normalize())) {
              attributes.put("href", target.replaceFirst("\\.md", ".html"));
            } else {
              attributes.remove("href");
            }
          }
        };
    Node text = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(page));
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .attributeProviderFactory(context -> links)
        .build()
        .render(text);
  }
}
