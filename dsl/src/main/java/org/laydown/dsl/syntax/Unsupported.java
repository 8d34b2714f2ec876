package org.laydown.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What planners write that the language cannot say, or says in another way, and what to write
 * instead. When the language gains one of these, its entry goes.
 */
final class Unsupported {
  private static final int TOKENS_AROUND = 24;

  /** The verbs that planners use for putting a facility somewhere. */
  private static final String PLACING = "(keep|fix|forbid|allow|place|put)";

  private static final String NEAR =
      "(next|near|nearby|close|closer|beside|adjacent|touching|by|alongside|together)";

  private static final String FAR = "(away|far|further|farther|apart|separate|separated|clear)";

  private static final String PROPERTY = "(?!(to|through|and|or) )[a-z_]+ (= )?0";

  /**
   * The first entry that matches wins. A pattern is matched against the start of the statement, in
   * lower case and with a blank after each token. In it, ^ marks where reading stopped, 0 is any
   * number and ' is any text in quotes. In a message, %s is the token that could not be read.
   */
  private static final List<Entry> ENTRIES =
      List.of(
          // Statements that do not exist
          entry(
              "^ units |unit ^ ",
              "Name the site's unit as mm, cm, m, km, ft or yd, as in: unit ft."),
          entry(
              "^ (phase|stage|period|in|for|while|from|until) .*\\{ |^ (stages?|periods?) |phases .* ^ \\{ ",
              "List the phases in order, as in: phases Dig, Frame. Put what holds in some of them in a block, as in: during Dig { block 4 }."),
          entry(
              "(?!during ).* ^ until ",
              "A statement does not end in its phases. Put it in a block, as in: during Dig { block 4 }."),
          entry(
              "facilit(y|ies) .* from ^ \\S+ (to|until|through|\\.\\.) ",
              "A facility that comes and goes is declared in a block, as in: during Dig..Frame { facility Pump }."),
          entry(
              "during .* ^ (to|through|until|till|-) ",
              "Write a run of phases with two dots, as in: during Frame..Finish { block 4 }."),
          entry(
              "phases .* ^ (0|(for|duration|lasts|length|weeks|days|=|:|\\() (= )?0) ",
              "Say how long a phase lasts with \"lasting\", as in: phases Dig lasting 8, Frame lasting 20."),
          entry(
              "stay .* ^ (at|in|on) ",
              "\"stay\" forbids moves, and names no place. For that, write: fix Crane at 3."),
          entry(
              "^ (let|var|const|constant|param|function|def) |^ \\S+ = ",
              "Name a number or a formula with \"define\", as in: define limit = 40."),
          entry(
              "^ (include|import) ",
              "A site cannot include another file. Only tables are read from one, as in: facilities from \"list.csv\"."),
          entry(
              "^ (trade|tradeoffs|pareto) |tradeoff .*^ ",
              "Name one aim and list its terms. It is traded against all other terms, as in:"
                  + " tradeoff \"Safety\": \"Hazards\", \"Noise\"."),
          entry(
              "current ^ ' ",
              "Today's layout has no name. Keep another one as in: layout \"Option B\" { Office at 1 }."),
          entry(
              "^ (place|put|pin|assign) \\S+ (at|on|in|to) ",
              "No statement begins with %s. Write: fix Office at 3."),
          entry(
              "^ (flows?|distances?|trips) |^ \\S+ (->|<->) ",
              "Flows and distances stand in a matrix, as in: matrix trips(facility, facility) {"
                  + " Office -> Store 6 }."),

          // Facilities and locations
          entry(
              "facilities .* (area|size|door) ^ , ",
              "A name with blanks needs quotes, as in: facilities \"Laydown area\", Office. A size or an area needs its numbers."),
          entry(
              "(facilities|locations) from ^ \\S+ [./] ",
              "A file's name needs quotes, as in: facilities from \"list.csv\"."),
          entry(
              "(facilities|locations) .* ^ from '",
              "Names and a table cannot share a statement. Give the table its own, as in: facilities from \"list.csv\"."),
          entry(
              "(facilities|locations) from ' .*^ (area|size|with|rotatable|at|column|summed|using) ",
              "A table says all about its rows, so %s cannot follow. Give the table a column for it."),
          entry(
              "locations .* ^ (at \\(|with \\S+ =|" + PROPERTY + ") ",
              "\"locations\" takes only names, so %s cannot follow. Declare each on its own line,"
                  + " as in: location 1 at (0, 15) area 80."),
          entry(
              "(facilities|locations) (0 ^ (x|\\*) |\\S+ ^ (x 0|\\* 0|x\\d+) $)",
              "A name cannot have a count. Number the copies, as in: Cabin1..Cabin4."),
          entry(
              "locations \\S+ \\.\\. \\S+ ^ ' $",
              "A range cannot have a label. Declare each on its own line, as in: location 1 \"By the gate\"."),
          entry(
              "keep (all|every|each) ^ |keep .* (of|from) (all|every|each) ^ ",
              "A group stands for all its members. Name it alone, as in: keep cabins within 20 of Canteen."),
          entry(
              "facility \\S+ ^ (,|\\.\\.) .*(area|size|with) ",
              "\"facility\" declares one facility. Declare several as in: facilities Cabin1..Cabin4 area 18."),
          entry(
              "facilit(y|ies) .* ^ (at |fixed )",
              "A facility is not placed where it is declared. Add a line such as: fix Office at 3."),
          entry(
              "(facility|grid) (.* )?x (0 ^ (x|x\\d+)|^ \\d+x\\d+) ",
              "A size has two numbers, as in 6 x 3. Give a facility's height as an attribute: with"
                  + " height = 2.5."),
          entry(
              "facility (?!.*size 0 ^).* ^ ((count|x|\\*|times|quantity) 0|x\\d+) $",
              "A facility has no count. Number the copies, as in: facilities Cabin1..Cabin4."),
          entry(
              "facilit(y|ies) .* ^ ((width|length|depth) (= )?0|0 x|0 x\\d+|\\d+x\\d+) ",
              "Give both sides of a facility as its size, as in: size 6 x 3."),
          entry(
              "facilit(y|ies) .* ^ ((polygon|shape) \\(|(radius|diameter) 0) ",
              "A facility is a rectangle or has an outline, so %s cannot be given. Write size 6 x 3, or its corners after \"outline\"."),
          entry(
              "facilit(y|ies) .* ^ (rotated|rotate|rotation|angle) ",
              "A facility turns only by a right angle. Allow that with: size 6 x 3 rotatable."),
          entry(
              "location .* ^ (capacity|hold|takes) 0 ",
              "Say how many facilities may share a location with \"holds\", as in: location Yard area 200 holds 3."),
          entry(
              "location .* ^ size ",
              "A location has no size. Give its area, as in: location 1 area 80."),
          entry(
              ".* \\( (- )?0 , (- )?0 ^ , (- )?0 ",
              "A point has two numbers, x and y, as in (2.5, 15). It takes no height, and no"
                  + " decimal commas."),

          // Constraints
          entry(
              PLACING + " .* ^ (not|never) " + NEAR + " |forbid .* ^ " + NEAR + " ",
              "To keep facilities apart, give a distance, as in: keep Fuel at least 30 from"
                  + " Office."),
          entry(
              PLACING + " .* ^ (and \\S+ )?" + NEAR + " ",
              "Nearness cannot be asked for in these words. Write: keep Mixer within 20 of Crane, or on a grid: keep Lockers next to Canteen."),
          entry(
              "keep .* ^ (\\S+ ){0,3}" + FAR + " ",
              "\"keep\" cannot say how far apart in these words. Name both sides and a distance, as"
                  + " in: keep Fuel at least 30 from Office."),
          entry(
              "keep .* ^ (accessible|visible) ",
              "Sight cannot be asked for. For a way in, write: keep Skips reachable from Gate width 4."),
          entry(
              "keep .* (of|to) (either|one|nearest) ^ |keep .* ^ or ",
              "Choose among several with \"any\", as in: keep Rebar within 30 of any Crane1, Crane2."),
          entry(
              "keep .* from (any|either|one|nearest) ^ ",
              "A least distance holds for every one that it names. Leave out the word before %s."),
          entry(
              "keep .* ^ (between|exactly) |keep .* ^ and (within|at) ",
              "One \"keep\" sets one bound. Write two: one with \"at least 10 from\" and one with"
                  + " \"within 30 of\"."),
          entry(
              "keep .* (at ^ most|^ (less|under|max|maximum|<|<=|no more|not more)) ",
              "Write a greatest distance with \"within\", as in: keep Mixer within 20 of Crane."),
          entry(
              "keep .* ^ (more|over|min|minimum|>|>=|no less|not within|beyond) ",
              "Write a least distance with \"at least\", as in: keep Fuel at least 30 from Office."),
          entry(
              PLACING
                  + " .* ^ (north|south|east|west|left|right|above|below|behind|upwind"
                  + "|downwind|opposite) (?!$)",
              "A direction needs a rule, as in: hard \"North\": for each facility f where f =="
                  + " Fuel and f.location.y < 50."),
          entry(
              "keep .* ^ (out of|outside|beyond) (the )?reach ",
              "Reach sets only a greatest distance. Keep clear of a jib by the gap to its mast, as in: keep Office at least 35 from Crane."),
          entry(
              "keep .* ^ (out|outside|off|not) ",
              "\"keep\" sets distances between facilities. Rule out a place with: forbid Fuel at"
                  + " North."),
          entry(
              "keep .* (in ^ (?!reach|range|0)|at ^ (?!le|0 from)|^ (inside|on) )\\S+ $",
              "\"keep\" sets distances between facilities. Hold one to a place with: allow Office"
                  + " only at North."),
          entry(
              "fix \\S+ ^ (,|and) ",
              "\"fix\" places one facility. Write a line for each, as in: fix Office at 3."),
          entry(
              "fix \\S+ at \\S+ ^ (or \\S+ |(,|\\.\\.) \\S+ (,|$))",
              "\"fix\" takes one location. Offer several with: allow Office only at 3, 4. A point needs brackets: (3, 4)."),
          entry("fix .* ^ , \\S+ at ", "\"fix\" places one facility. Write a line for each."),
          entry(
              "(fix|current|layout) .* (rotated ^ (by )?0|^ (angle|rotation) 0) ",
              "A facility turns only by a right angle. Write \"rotated\" alone."),
          entry(
              "(block|forbid|allow) (.* )?^ \\( ",
              "A place is given by its name here. Declare it first, as in: zone Road = (0, 0) (100,"
                  + " 8)."),
          entry(
              "(block|forbid|allow|keep|fix) .* ^ (if|unless|when|where|except) ",
              "This constraint takes no condition or exception. Write a rule, as in: hard"
                  + " \"Quiet\": for each facility f where f.noisy and f in north."),

          // Matrices and roads
          entry(
              "matrix .* (->|<->) \\S+ [a-z]\\S+ ^ (0|<?->) ",
              "An entry ends in one amount. Put a name with blanks in quotes, and a reason code right after its letter, as in A/1."),
          entry(
              "matrix .* ' ^ (columns|rows?|cells) ",
              "Pick a part of a sheet by its corners, as in: range \"B4:K14\". Pick the values by their heading, as in: column \"Weight\"."),
          entry(
              "matrix .* ^ (sheet|range|column|summed) ",
              "%s follows a file's name, in this order: from \"site.xlsx\" sheet \"Q3\" range \"B4:K14\" column \"Weight\" summed using closeness."),
          entry(
              "matrix .* = (^ (0|\\S+ [-+*/(])|\\S+ ^ [-+*/]) ",
              "A matrix cannot be computed in this way. Write \"= euclidean\", \"= manhattan\","
                  + " \"= roads\" or \"= walking\", or give its cells."),
          entry(
              "matrix .* = ^ (\\{|\\[|from) ",
              "Cells and files follow a matrix's brackets directly. Leave out the \"=\"."),
          entry(
              "road .* (->|<->) \\S+ ^ (->|<->) ",
              "A road joins two places. Write a line for each stretch, as in: road 1 <-> 2."),
          entry(
              "road .* ^ (width|speed|cost|time|capacity) ",
              "A road has only a length. Make a slow road longer, as in: road 1 <-> 2 length 30."),

          // Rules
          entry(
              "(hard|soft) \\S+ : ^ (keep|fix|forbid|allow|block) ",
              "%s is a statement of its own, and always hard. Write it without a name, or write a"
                  + " rule that begins with \"for each pair a, b where\"."),
          entry(
              "(hard|soft) \\S+ : ^ (if|where|whenever|sum|count|any|all|min|max|not|penalize|reward) ",
              "A rule about the whole site begins with \"when\", as in: when sum(f.weight for f in facilities) > 40. For a cost that always counts, write: when true penalize ..."),
          entry(
              "(hard|soft) \\S+ : for each (^ (location|zone|triple|group) "
                  + "|(unique )?pair \\S+ , \\S+ ^ , )",
              "A rule runs over facilities, pairs, moves or arrivals. Write \"for each facility f\" or"
                  + " \"for each pair a, b\"; f.location is where f stands."),
          entry(
              "(hard|soft) \\S+ : for each (facility |(unique )?pair \\S+ , )\\S+ ^ (in|of) ",
              "Choose the facilities with \"where\", as in: for each facility f where f in"
                  + " welfare."),
          entry(
              "(hard|soft|define) .* for \\S+ in \\S+ ^ (for|,) \\S+ in ",
              "One \"for\" runs over one group. Nest them, as in: sum(sum(metres(s, d) for d in drops) for s in stores)."),
          entry(
              "(hard|soft|define) .* for \\S+ in \\S+ ^ (if|when|with|and) ",
              "Choose among the members with \"where\", as in: sum(g.weight for g in facilities where g in slab)."),
          entry(
              "(hard|soft|define) .* for (each|every|all) ^ (facility )?\\S+ in ",
              "Within brackets, write \"for\" alone, as in: min(metres(f, t) for t in toilets)."),
          entry(
              "(hard|soft|define) .* for \\S+ in \\S+ ^ (,|\\.\\.) ",
              "\"for\" runs over one group. Declare it, as in: group toilets = WC1, WC2."),
          entry(
              "(hard|soft|define) .* ^ for \\S+ in ",
              "\"for\" follows the only argument of min, max, sum, count, any or all, as in: min(metres(f, t) for t in toilets)."),
          entry(
              "(hard|soft|define) .* in ^ (\\(|\\[|\\{) ",
              "\"in\" takes the name of a group. Declare one, as in: group welfare = Office,"
                  + " Canteen."),

          // Grids
          entry(
              "grid .* ^ (at|from|origin|rotated|angle) ",
              "Move or turn a grid by two points on its x axis, as in: grid cell 1 along (100, 200) (180, 260)."),
          entry(
              "zone .* ^ (circle|radius) ",
              "A zone cannot be round. Give the corners of a polygon around it."));

  private Unsupported() {}

  private record Entry(Pattern pattern, String message) {}

  private static Entry entry(String pattern, String message) {
    return new Entry(Pattern.compile(pattern.replace("^", "\\^")), message);
  }

  /** The message for a statement that asks for one of these, with %s for the token at the stop. */
  static @Nullable String message(Slip slip) {
    if (slip.endsEarly()) {
      return null;
    }
    String shape = shape(slip);
    for (Entry entry : ENTRIES) {
      if (entry.pattern.matcher(shape).lookingAt()) {
        return entry.message;
      }
    }
    return null;
  }

  /** The first token, and those around the stop up to the end of its line. */
  private static String shape(Slip slip) {
    StringJoiner shape = new StringJoiner(" ", "", " ");
    int from = Math.max(slip.first(), slip.stop() - TOKENS_AROUND);
    if (from > slip.first()) {
      shape.add(shape(slip.tokens().get(slip.first())));
    }
    for (int at = from; at < Math.min(slip.end(), slip.stop() + TOKENS_AROUND); at++) {
      Token token = slip.tokens().get(at);
      if (at > slip.stop() && token.startsLine()) {
        break;
      }
      shape.add(at == slip.stop() ? "^ " + shape(token) : shape(token));
    }
    return shape.toString();
  }

  private static String shape(Token token) {
    return switch (token.kind()) {
      case INTEGER, DECIMAL -> "0";
      case TEXT -> "'";
      case TABLE -> "[";
      case SYMBOL -> token.is("^") || token.is("'") ? "?" : token.value();
      default -> token.value().toLowerCase(Locale.ROOT);
    };
  }
}
