package org.laydown.dsl.input.drawings.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a reader has found on one layer, in the file's own numbers. Only the reader changes it. */
public final class LayerContent {
  private final String name;
  private final List<Figure> figures = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();
  private final Map<String, Integer> unread = new TreeMap<>();
  private int points;

  public LayerContent(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public List<Figure> figures() {
    return figures;
  }

  public List<Text> texts() {
    return texts;
  }

  /** How many there are of each kind of thing that could not be read. */
  public Map<String, Integer> unread() {
    return unread;
  }

  public int points() {
    return points;
  }

  public void addUnread(String kind) {
    unread.merge(kind, 1, Integer::sum);
  }

  public void addPoint() {
    points++;
  }
}
