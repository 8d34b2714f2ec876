package org.laydown.report.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.laydown.report.content.Wording;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Layer;
import org.laydown.report.print.Sheet;
import org.laydown.report.table.ReportTable;

/** A web page that needs no other file, runs no script, and prints as it looks. */
public final class Page {
  /** A headline figure, with what it is above it and a remark below. */
  public record Card(String title, String figure, String remark) {}

  private final Markup out = new Markup();

  /** Starts a page with its heading, and a smaller line above that. */
  public Page(String title, String kicker) {
    out.raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head").line();
    out.empty("meta", "charset", "utf-8");
    out.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    String policy = "default-src 'none'; style-src 'unsafe-inline'";
    out.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy).line();
    out.element("title", title).line().open("style").raw(stylesheet()).close("style");
    out.close("head").line().open("body").open("main").line();
    out.element("p", kicker, "class", "kicker").element("h1", title).line();
  }

  /** A sentence after a badge, which is red unless all is well. */
  public void status(String badge, boolean well, String sentence) {
    out.open("p", "class", "status").element("span", badge, "class", well ? "badge" : "badge bad");
    out.text(" " + sentence).close("p").line();
  }

  public void cards(List<Card> cards) {
    out.open("dl", "class", "cards");
    for (Card card : cards) {
      out.open("div").element("dt", card.title()).element("dd", card.figure(), "class", "figure");
      out.element("dd", card.remark()).close("div");
    }
    out.close("dl").line();
  }

  /** A heading, and what {@code content} adds to this page. */
  public void section(String heading, Runnable content) {
    out.open("section").element("h2", heading).line();
    content.run();
    out.close("section").line();
  }

  /** A section that holds a table; nothing if that has no rows. */
  public void section(ReportTable table) {
    if (!table.rows().isEmpty()) {
      section(table.title(), () -> table(table));
    }
  }

  public void table(ReportTable table) {
    List<String> kinds =
        IntStream.range(0, table.headers().size())
            .mapToObj(i -> table.numeric(i) ? "number" : "text")
            .toList();
    out.open("div", "class", "scroll").open("table").open("thead").open("tr");
    for (int column = 0; column < kinds.size(); column++) {
      out.element("th", table.headers().get(column), "class", kinds.get(column));
    }
    out.close("tr").close("thead").open("tbody").line();
    for (List<ReportTable.Cell> row : table.rows()) {
      out.open("tr");
      for (int column = 0; column < kinds.size(); column++) {
        out.element("td", row.get(column).text(), "class", kinds.get(column));
      }
      out.close("tr").line();
    }
    out.close("tbody").close("table").close("div").line();
    note(table.note());
  }

  /** A drawing, under a caption unless that is empty. */
  public void figure(Drawing drawing, String caption) {
    out.open("figure");
    if (!caption.isEmpty()) {
      out.element("figcaption", caption);
    }
    layerSwitches(drawing);
    Svg.append(drawing, out);
    out.close("figure").line();
  }

  /**
   * A section that starts with a plan, and is printed at the end, on that plan's own paper.
   *
   * @param more adds what follows the plan
   */
  public void sheet(String heading, Sheet sheet, Runnable more) {
    out.open("section", "class", "sheet " + Wording.word(sheet.paper()))
        .element("h2", heading)
        .open("figure");
    layerSwitches(sheet.drawing());
    Svg.append(sheet.drawing(), out);
    out.close("figure").line();
    sheet.following().forEach(page -> figure(page, ""));
    more.run();
    out.close("section").line();
  }

  /** A drawing that is only printed, in place of the sheets that are shown here on screen. */
  public void inPlaceOfSheets(Drawing drawing) {
    out.open("figure", "class", "paper");
    Svg.append(drawing, out);
    out.element("figcaption", "The plan to scale is at the end of this report.", "class", "note");
    out.close("figure").line();
  }

  /** Drawings side by side, each under its caption. */
  public void abreast(List<Drawing> drawings, List<String> captions) {
    out.open("div", "class", "abreast");
    for (int i = 0; i < drawings.size(); i++) {
      figure(drawings.get(i), captions.get(i));
    }
    out.close("div").line();
  }

  /** The plans of some phases, two to a row, under a caption for them all. */
  public void phases(String caption, Map<String, Drawing> plans) {
    out.element("p", caption, "class", "lead").open("div", "class", "phase-plans");
    plans.forEach((phase, plan) -> figure(plan, phase));
    out.close("div").line();
  }

  /** A table under a small heading, within a section; nothing if it has no rows. */
  public void subsection(ReportTable table) {
    if (!table.rows().isEmpty()) {
      out.element("h3", table.title()).line();
      table(table);
    }
  }

  private void layerSwitches(Drawing drawing) {
    if (drawing.shows(Layer.ACCESS) || drawing.shows(Layer.DIMENSIONS)) {
      out.open("p", "class", "switches");
      layerSwitch(drawing, Layer.ACCESS, "Access routes");
      layerSwitch(drawing, Layer.FLOWS, "Flows");
      layerSwitch(drawing, Layer.DIMENSIONS, "Dimensions");
      out.close("p").line();
    }
  }

  /** A check box with which the style sheet hides a layer. Dimensions start hidden. */
  private void layerSwitch(Drawing drawing, Layer layer, String name) {
    if (!drawing.shows(layer)) {
      return;
    }
    List<String> box =
        new ArrayList<>(List.of("type", "checkbox", "class", "show-" + Wording.word(layer)));
    if (layer != Layer.DIMENSIONS) {
      Collections.addAll(box, "checked", "");
    }
    out.open("label").empty("input", box.toArray(String[]::new)).text(" " + name).close("label");
  }

  /** A paragraph in small print, unless the text is empty. */
  public void note(String text) {
    if (!text.isEmpty()) {
      out.element("p", text, "class", "note").line();
    }
  }

  /** Ends the page and returns its text. */
  public String finish() {

    out.element("footer", "Made with Laydown").close("main").close("body").close("html");
    return out.line().toString();
  }

  Markup markup() {
    return out;
  }

  private static String stylesheet() {
    try (InputStream in = Page.class.getResourceAsStream("page.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
