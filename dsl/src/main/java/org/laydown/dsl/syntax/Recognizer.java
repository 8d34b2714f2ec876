package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.syntax.Automaton.Move;
import org.laydown.dsl.syntax.Automaton.State;

/**
 * Cuts tokens into statements and tells keywords from names. A misspelt keyword is read as it was
 * meant. After any other error the rest of the statement is skipped, so one slip gives one error.
 */
final class Recognizer {
  /** The most brackets, {@code not}s, minus signs and {@code if}s inside one another. */
  static final int DEEPEST = 100;

  /** The most operators in a statement. With {@link #DEEPEST} it bounds every recursion. */
  static final int MOST_OPERATORS = 1000;

  /** What a token takes at most while the model and its nodes are built. */
  private static final double BYTES_A_TOKEN = 450;

  private static final int MOST_ERRORS = 100;
  private static final int MOST_MISSPELLINGS = 10;

  /** Statements whose complete beginning is worth keeping, for the names that it declares. */
  private static final Set<String> DECLARATIONS =
      Set.of("facility", "facilities", "location", "locations", "group", "junction", "phases");

  final @Nullable Choice[] choices;
  final List<Scan.Extent> statements = new ArrayList<>();
  final List<SyntaxError> errors = new ArrayList<>();
  final Set<String> unread = new HashSet<>();
  final Blocks blocks;
  boolean anyNameUnread;
  boolean endsInBlock;
  List<Choice> continuations = List.of();
  boolean endsComplete = true;

  private final String text;
  private final List<Token> tokens;
  private final Complaints complaints;
  private final State start = new Automaton(SiteGrammar.access().getStatementRule()).start();
  private final Map<Integer, String> respelt = new HashMap<>();
  private boolean lookingAhead;

  /** If a model is to follow, a text whose model would not fit the heap is refused whole. */
  Recognizer(String text, Lexer lexer, boolean forModel) {
    this.text = text;
    tokens = lexer.tokens;
    choices = new Choice[tokens.size()];
    complaints = new Complaints(text, tokens, choices);
    blocks = new Blocks(tokens, statements, this::indent);
    double bytes = forModel ? BYTES_A_TOKEN * count() : 0;
    if (lexer.overflowed() || !Limits.heapHolds(bytes)) {
      errors.add(
          lexer.overflowed()
              ? Complaints.tooManyTokens(tokens.isEmpty() ? lexer.comments : tokens)
              : new SyntaxError(
                  SyntaxError.LIMIT,
                  Limits.heapRefusal("Reading this file", bytes),
                  tokens.get(0).span(),
                  null));
      statements.addAll(tokens.isEmpty() ? List.of() : List.of(new Scan.Extent(0, 0, count())));
      anyNameUnread = true;
      return;
    }
    Token last = lexer.comments.isEmpty() ? null : lexer.comments.get(lexer.comments.size() - 1);
    for (int first = 0; first < count(); ) {
      first = next(first, last != null && !last.closed());
    }
    endsInBlock = blocks.isOpen();
    while (blocks.isOpen()) {
      blocks
          .abandon(errors.size())
          .filter(error -> last == null || last.closed())
          .ifPresent(this::report);
    }
    if (last != null && !last.closed()) {
      report(complaints.unclosed(last));
      anyNameUnread = true;
    }
  }

  /**
   * How far a statement can be read.
   *
   * @param stop the first token that was not read
   * @param sound the last place where the statement could have ended
   * @param previous the state before the last token read
   * @param tooComplex the limit that stopped it, if one did
   */
  private record Attempt(
      int first,
      int stop,
      int sound,
      State previous,
      State state,
      @Nullable SyntaxError tooComplex) {}

  /** Reads a statement, the head of a block or its end, and returns where the next begins. */
  private int next(int first, boolean endsInComment) {
    if (blocks.closesAt(first)) {
      choices[first] = blocks.close();
      statements.add(new Scan.Extent(first, choices[first] == null ? first : first + 1, first + 1));
      continuations = List.of();
      endsComplete = true;
      return first + 1;
    }
    while (blocks.isOpen() && tokens.get(first).is("during") && blocks.isAtMargin(first)) {
      blocks.abandon(errors.size()).ifPresent(this::report);
    }
    boolean inside = blocks.isOpen();
    int known = errors.size();
    int end = statement(first, endsInComment);
    Scan.Extent read = statements.get(statements.size() - 1);
    Choice brace = read.sound() == end ? choices[end - 1] : null;
    boolean sound = brace != null && brace.opensBlock();
    if (sound && inside && errors.size() == known) {
      report(Complaints.nestedBlock(tokens.get(first)));
    }
    blocks.inside.set(first, inside);
    if (blocks.isBroken() || (sound && inside)) {
      statements.set(statements.size() - 1, new Scan.Extent(first, first, end));
      noteUnread(first, end, tokens.get(first).is("facilities"));
    }
    if (sound || (read.sound() < end && opensBrokenBlock(first, end))) {
      blocks.open(first, sound && !inside ? brace : null, errors.size());
    }
    return end;
  }

  /** Whether a broken statement is the head of a block, even if that lacks its brace. */
  private boolean opensBrokenBlock(int first, int end) {
    return endsHead(first, end)
        || (tokens.get(first).is("during")
            && (tokens.get(first).startsLine() || (end < count() && tokens.get(end).is("}"))));
  }

  /** Whether a broken statement has come to the brace of a block, whatever word it began with. */
  private boolean endsHead(int first, int end) {
    return tokens.get(end - 1).is("{")
        && (tokens.get(first).is("during") || (end < count() && isStatementKeyword(end)));
  }

  /** Reads one statement and returns where the next begins. */
  private int statement(int first, boolean endsInComment) {
    Attempt attempt = attempt(first, count(), true);
    for (int i = 0; i < MOST_MISSPELLINGS && !isClean(attempt) && respell(attempt); i++) {
      attempt = attempt(first, count(), true);
    }
    boolean reachesEnd = attempt.stop == count();
    continuations = reachesEnd ? continuations(attempt) : List.of();
    endsComplete = reachesEnd && attempt.state.complete;
    if (isClean(attempt)) {
      statements.add(new Scan.Extent(first, attempt.stop, attempt.stop));
      return attempt.stop;
    }
    attempt = withoutNextStatement(attempt);
    int end = Math.max(attempt.stop, first + 1);
    while (end < count()
        && !resumesAt(end, first)
        && !blocks.closesAt(end, first)
        && !endsHead(first, end)) {
      end++;
    }
    if (attempt.tooComplex != null) {
      report(attempt.tooComplex);
    } else if (!(reachesEnd && endsInComment) && errors.size() <= MOST_ERRORS) {
      report(complaints.about(first, attempt.stop, end, attempt.previous, attempt.state));
    }
    Choice keyword = choices[first];
    String kind = attempt.stop == first || keyword == null ? "" : keyword.spelling();
    int sound = DECLARATIONS.contains(kind) ? attempt.sound : first;
    for (int i = attempt.stop; i < end; i++) {
      choices[i] = null;
    }
    noteUnread(
        sound, end, kind.isEmpty() || Set.of("locations", "facilities", "phases").contains(kind));
    statements.add(new Scan.Extent(first, sound, end));
    return end;
  }

  private Attempt attempt(int first, int limit, boolean record) {
    State previous = start;
    State state = start;
    int sound = first;
    int operators = 0;
    int at = first;
    for (; at < limit; at++) {
      String meant = respelt.isEmpty() ? null : respelt.get(at);
      Move move =
          meant != null && state.keywords().contains(meant) ? state.move(meant) : read(state, at);
      if (move == null) {
        break;
      }
      operators += move.infix() ? 1 : 0;
      if (operators > MOST_OPERATORS || move.choice().rest.depth > DEEPEST + 1) {
        SyntaxError error = Complaints.tooComplex(tokens.get(at), operators > MOST_OPERATORS);
        return new Attempt(first, at, sound, previous, state, error);
      }
      if (record) {
        choices[at] = move.choice();
      }
      previous = state;
      state = move.target();
      sound = state.complete ? at + 1 : sound;
    }
    return new Attempt(first, at, sound, previous, state, null);
  }

  /**
   * Reads a token. Where a word may be a keyword or a name, as "any" may after "within 5 of", it is
   * the name unless only the keyword makes sense of what follows.
   */
  private @Nullable Move read(State state, int at) {
    Move move = state.read(tokens.get(at));
    // A word before an arrow begins the next entry of a list, and is no rating of this one.
    if (move != null
        && move.choice().isAt(SiteGrammar.access().getRatingTextRule())
        && at + 1 < count()
        && (tokens.get(at + 1).is("->") || tokens.get(at + 1).is("<->"))) {
      return null;
    }
    boolean word =
        move != null && move.choice().isKeyword() && tokens.get(at).kind() == Token.Kind.WORD;
    Move name = word ? state.readName() : null;
    if (move == null || name == null) {
      return move;
    }
    int next = at + 1;
    boolean keyword =
        next < count()
            && move.target().read(tokens.get(next)) != null
            && (tokens.get(next).kind() == Token.Kind.TEXT || !goesOn(name.target(), next))
            && !(name.target().complete && beginsStatement(next));
    return keyword ? move : name;
  }

  /** Whether the next two tokens, as far as there are any, can be read from a state. */
  private boolean goesOn(State state, int at) {
    Move move = state.read(tokens.get(at));
    return move != null && (at + 1 == count() || move.target().read(tokens.get(at + 1)) != null);
  }

  /** Looks one statement ahead, and no further. */
  private boolean beginsStatement(int at) {
    if (lookingAhead || !isStatementKeyword(at)) {
      return isStatementKeyword(at);
    }
    lookingAhead = true;
    Attempt attempt = attempt(at, count(), false);
    boolean begins = tokens.get(at).startsLine() || isClean(attempt);
    lookingAhead = false;
    return begins;
  }

  /** What may follow at the end of the text, also if its last name turns out to be a keyword. */
  private List<Choice> continuations(Attempt attempt) {
    Move last = attempt.previous.read(tokens.get(count() - 1));
    return last == null || last.target().equals(attempt.state) || respelt.containsKey(count() - 1)
        ? attempt.state.choices
        : Stream.concat(attempt.state.choices.stream(), last.target().choices.stream()).toList();
  }

  /** Whether it is a whole statement, and what follows is no leftover of it. */
  private boolean isClean(Attempt attempt) {
    if (!attempt.state.complete || attempt.tooComplex != null) {
      return false;
    }
    int next = attempt.stop;
    return next == count()
        || tokens.get(next - 1).is("{") // only the head of a block ends so
        || blocks.closesAt(next)
        || isStatementKeyword(next)
        || (isOutdented(next, attempt.first) && !continuesMisspelt(attempt))
        || (tokens.get(next).startsLine() && meantStatement(next) != null);
  }

  private boolean continuesMisspelt(Attempt attempt) {
    return meant(attempt.first, attempt.stop, attempt.state, attempt.stop + 1) != null;
  }

  private @Nullable String meantStatement(int at) {
    return meant(at, at, start, at + 2);
  }

  /** Reports a misspelt keyword at the stop or just before it, and has it read as meant. */
  private boolean respell(Attempt attempt) {
    if (attempt.tooComplex != null) {
      return false;
    }
    int at = attempt.stop;
    String meant = meant(attempt.first, at, attempt.state, at + 1);
    Choice before = at > attempt.first ? choices[at - 1] : null;
    if (meant == null && before != null && !before.isKeyword()) {
      at--;
      meant = meant(attempt.first, at, attempt.previous, at + 2);
    }
    if (meant == null
        || respelt.containsKey(at)
        || complaints.knowsCause(attempt.first, attempt.stop, attempt.state)) {
      return false;
    }
    respelt.put(at, meant);
    report(Complaints.misspelt(tokens.get(at), meant));
    return true;
  }

  /** The keyword close to a word with which the statement reads furthest, and up to a mark. */
  private @Nullable String meant(int first, int at, State state, int mark) {
    if (at == count()
        || tokens.get(at).kind() != Token.Kind.WORD
        || respelt.containsKey(at)
        || Hints.OPPOSITES.contains(tokens.get(at).value())
        || errors.size() > MOST_ERRORS
        || (at > first && tokens.get(at).startsLine() && isStatementKeyword(at))) {
      return null;
    }
    Set<String> candidates = new LinkedHashSet<>(state.keywords());
    candidates.retainAll(SiteGrammar.keywords());
    // Any short word is close to some unit.
    state.choices.stream().filter(Choice::isUnit).map(Choice::spelling).forEach(candidates::remove);
    String best = null;
    int furthest = Math.min(mark, count()) - 1;
    while (true) {
      String candidate = Spelling.closest(tokens.get(at).value(), candidates).orElse(null);
      if (candidate == null) {
        return best;
      }
      candidates.remove(candidate);
      respelt.put(at, candidate);
      Attempt attempt = attempt(first, count(), false);
      respelt.remove(at);
      // A word that is a keyword itself, or very short, is a misspelling only if all else fits.
      boolean doubtful =
          SiteGrammar.keywords().contains(tokens.get(at).value()) || candidate.length() <= 2;
      if (attempt.stop > furthest && (!doubtful || attempt.sound > at)) {
        best = candidate;
        furthest = attempt.stop;
      }
    }
  }

  /** An unfinished statement takes the keyword of the next line for a name. This gives it back. */
  private Attempt withoutNextStatement(Attempt attempt) {
    for (int at = attempt.stop - 1; at > attempt.first && at >= attempt.stop - 3; at--) {
      Choice choice = choices[at];
      if (tokens.get(at).startsLine() && isStatementKeyword(at) && choice != null) {
        Attempt next = attempt(at, count(), false);
        if (next.stop > attempt.stop || (next.stop == attempt.stop && next.state.complete)) {
          return attempt(attempt.first, at, false);
        }
      }
    }
    return attempt;
  }

  /** Whether a new statement begins here, after the broken one that began at {@code first}. */
  private boolean resumesAt(int at, int first) {
    if (!tokens.get(at).startsLine()) {
      return false;
    }
    if (!isStatementKeyword(at)) {
      return isOutdented(at, first) && meantStatement(at) != null;
    }
    if (isOutdented(at, first)) {
      return true;
    }
    Attempt attempt = attempt(at, count(), false);
    return attempt.state.complete && isClean(attempt);
  }

  private boolean isStatementKeyword(int at) {
    return tokens.get(at).kind() == Token.Kind.WORD
        && start.keywords().contains(tokens.get(at).value());
  }

  /** Whether a token begins a line, no further right than the statement before it. */
  private boolean isOutdented(int at, int first) {
    return tokens.get(at).startsLine()
        && tokens.get(at).kind() == Token.Kind.WORD
        && indent(at) <= indent(first);
  }

  private int indent(int at) {
    int offset = tokens.get(at).offset();
    int blanks = 0;
    while (blanks < offset && " \t".indexOf(text.charAt(offset - blanks - 1)) >= 0) {
      blanks++;
    }
    return blanks;
  }

  private void noteUnread(int from, int to, boolean mayDeclareRanges) {
    for (Token token : tokens.subList(from, to)) {
      unread.add(token.value());
      if (token.kind() == Token.Kind.TEXT && !token.closed()) {
        anyNameUnread = true;
      }
      if (mayDeclareRanges && (token.is("..") || token.is(".") || token.is("-"))) {
        anyNameUnread = true;
      }
    }
  }

  private void report(SyntaxError error) {
    if (errors.size() < MOST_ERRORS) {
      int place = errors.size();
      // That a block is never closed shows only after what follows it.
      while (place > 0 && errors.get(place - 1).span().offset() > error.span().offset()) {
        place--;
      }
      errors.add(place, error);
    } else if (errors.size() == MOST_ERRORS) {
      errors.add(Complaints.tooManyErrors(MOST_ERRORS, error.span()));
    }
  }

  private int count() {
    return tokens.size();
  }
}
