package org.laydown.dsl.compile.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.wording.Words;

/**
 * Warns of {@code min(1,200, x)}: the comma parts two arguments, but one number was likely meant.
 */
final class CommaInNumber {
  private static final Pattern ENDS_IN_WHOLE = Pattern.compile("(?<![\\p{L}\\p{N}_.\"])(\\d+)$");
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("(\\d+)(\\.\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("(?:,\\d{3}(?!\\d))++(?:\\.\\d+)?");

  private CommaInNumber() {}

  /** Whether any comma of a call was warned of. */
  static boolean check(Context context, Call call) {
    String text = context.parsed().text();
    List<Span> arguments = call.getArguments().stream().map(context.parsed()::span).toList();
    boolean someSpaced = false;
    for (int i = 1; i < arguments.size(); i++) {
      someSpaced |= arguments.get(i).offset() > arguments.get(i - 1).end() + 1;
    }
    boolean warned = false;
    int warnedUpTo = 0;
    for (int i = 1; i < arguments.size(); i++) {
      Span before = arguments.get(i - 1);
      Span after = arguments.get(i);
      Matcher left = ENDS_IN_WHOLE.matcher(text).region(before.offset(), before.end());
      Matcher right = STARTS_WITH_NUMBER.matcher(text).region(after.offset(), after.end());
      if (after.offset() < warnedUpTo
          || after.offset() != before.end() + 1
          || !left.find()
          || !right.lookingAt()) {
        continue;
      }
      boolean thousands = right.group(1).length() == 3 && !left.group().equals("0");
      boolean decimal = someSpaced && right.group(2) == null;
      if (thousands || decimal) {
        Matcher groups =
            THOUSANDS.matcher(text).region(before.end(), arguments.get(arguments.size() - 1).end());
        warnedUpTo = thousands && groups.lookingAt() ? groups.end() : right.end();
        warn(context, Span.between(left.start(), warnedUpTo), thousands ? "" : ".");
        warned = true;
      }
    }
    return warned;
  }

  private static void warn(Context context, Span span, String mark) {
    String written = span.of(context.parsed().text());
    String one = written.replace(",", mark);
    String several = written.replace(",", ", ");
    boolean two = several.length() == written.length() + 1;
    String count = two ? "two" : "several";
    context
        .issues()
        .add(
            Code.COMMA_IN_NUMBER,
            span,
            (Words.shortened(written) + " is read as " + count + " arguments. ")
                + ("If you mean one number, write " + Words.shortened(one) + ". ")
                + ("If you mean " + count + ", write " + Words.shortened(several))
                + (two ? " with a blank." : " with blanks."))
        .fix(new Fix.Replace(List.of(span), one))
        .fix(new Fix.Replace(List.of(span), several));
  }
}
