package org.laydown.cli.manual;

import static org.laydown.cli.testing.Samples.ROOT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A page of the manual. */
record Page(Path file, Node document) {
  /** A fenced block, and the line of its opening fence. */
  record Block(Path file, int line, String language, String text) {
    @Override
    public String toString() {
      return ROOT.relativize(file) + ":" + line;
    }
  }

  static Page read(Path file) {
    Parser parser = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
    try {
      return new Page(file, parser.parse(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The pages under docs. */
  static List<Path> docs() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  static Stream<Page> all() throws IOException {
    Stream<Path> readmes = Stream.of("README.md", "examples/README.md").map(ROOT::resolve);
    return Stream.concat(readmes, docs().stream()).map(Page::read);
  }

  List<Block> blocks() {
    return nodes(FencedCodeBlock.class)
        .map(
            block ->
                new Block(
                    file,
                    block.getSourceSpans().get(0).getLineIndex() + 1,
                    block.getInfo(),
                    block.getLiteral()))
        .toList();
  }

  /** Where its links and images point, but for those that name a scheme. */
  List<String> relativeLinks() {
    return Stream.concat(
            nodes(Link.class).map(Link::getDestination),
            nodes(Image.class).map(Image::getDestination))
        .filter(target -> !target.matches("[a-z]+:.*"))
        .toList();
  }

  /** The anchors that a Git host gives to its headings. */
  List<String> anchors() {
    return nodes(Heading.class)
        .map(TextContentRenderer.builder().build()::render)
        .map(title -> title.strip().toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private <T> Stream<T> nodes(Class<T> type) {
    List<Node> nodes = new ArrayList<>();
    collect(document, nodes);
    return nodes.stream().filter(type::isInstance).map(type::cast);
  }

  private static void collect(Node node, List<Node> nodes) {
    nodes.add(node);
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, nodes);
    }
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
