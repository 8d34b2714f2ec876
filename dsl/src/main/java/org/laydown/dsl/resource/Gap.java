package org.laydown.dsl.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands between two pieces of a statement, without its comma. Each comment comes with the
 * white space before it.
 *
 * @param trailing the comments that speak of the piece before
 * @param leading the comments that speak of the piece after
 * @param space the white space right before the piece after
 */
record Gap(List<String> trailing, List<String> leading, String space) {
  private static final Pattern MARK =
      Pattern.compile("//[^\\r\\n]*|/\\*.*?\\*/|[,，、]", Pattern.DOTALL);

  static Gap of(String text) {
    List<String> trailing = new ArrayList<>();
    List<String> leading = new ArrayList<>();
    boolean oneLine = !breaksLine(text);
    boolean trails = true;
    int end = 0;
    Matcher mark = MARK.matcher(text);
    while (mark.find()) {
      trails &= !breaksLine(text.substring(end, mark.start()));
      if (text.charAt(mark.start()) == '/') {
        (trails ? trailing : leading).add(text.substring(end, mark.end()));
      } else if (oneLine) {
        trails = false;
      }
      end = mark.end();
    }
    return new Gap(trailing, leading, text.substring(end));
  }

  static boolean breaksLine(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }
}
