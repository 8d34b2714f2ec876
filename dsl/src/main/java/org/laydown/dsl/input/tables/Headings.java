package org.laydown.dsl.input.tables;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The headings that mean something, in the languages that planners commonly write. */
final class Headings {
  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}]+");

  private static final Set<String> TOTAL =
      set(
          "total totals sum sums subtotal all summe gesamt gesamtergebnis insgesamt totale totaal"
              + " somme suma soma summa razem celkem toplam итого всего сумма 合计 总计 合計 総計 합계 Σ ∑");
  private static final Set<String> BESIDE_TOTAL =
      set("grand row column in out from to of général general");
  private static final Set<String> FROM =
      set(
          "from source src origin start von quelle de desde origen origine da van från от откуда 从 起点");
  private static final Set<String> TO =
      set(
          "to target destination dest dst end nach ziel à vers hasta destino para naar till до куда 到 终点");
  private static final Set<String> ALSO_FROM =
      set(
          "sources origins sender senders sending supplier shipper departure pickup absender abgang"
              + " quellen herkunft départ depuis expéditeur origem partenza fra frá z od odkud skąd"
              + " mistä honnan nereden από из з від 從 自 由 起點 出发 出发地 出発 出発地 発 から 출발 출발지");
  private static final Set<String> ALSO_TO =
      set(
          "targets destinations sink receiver receivers receiving recipient consignee arrival"
              + " dropoff empfänger senke ziele zu an arrivée destinataire hacia destinazione arrivo"
              + " verso til do kam dokąd mihin hova nereye προς в к 至 終點 目的地 到达 到着 到着地 着 へ"
              + " まで 도착 도착지");
  private static final Set<String> VALUE = set("value wert valeur valor valore значение 值");
  private static final Set<String> AMOUNT =
      set(
          "values amount quantity qty trips loads load flow flows moves weight tonnes tons volume"
              + " frequency distance metres meters cost costs price rating closeness score pallets"
              + " count menge anzahl fahrten gewicht entfernung kosten bewertung quantité trajets"
              + " demand pieces pcs batches stück stückzahl cantidad viajes количество 数量");
  private static final Set<String> INDEX =
      set("no nr n° nº num id idx index row line item pos position lfd unnamed sn 序号 番号 номер");
  private static final Set<String> CODE =
      set("reason reasons code ref year week month grund jahr raison motif motivo razón причина");
  private static final Set<String> REMARK =
      set(
          "note notes remark remarks comment comments source unit units bemerkung hinweis quelle"
              + " einheit remarque nota примечание 备注");
  private static final Set<String> STATISTIC =
      set(
          "average avg mean median min max minimum maximum count share percent rank area size"
              + " mittelwert durchschnitt anteil fläche moyenne promedio");

  private static final Set<String> JOINING = set("de da do van z");
  private static final Set<String> BESIDE_DIRECTION =
      set(
          "facility facilities department departments dept location locations area areas station"
              + " stations work centre center machine zone building point place activity process"
              + " trips moved moves moving going coming flow flows travel abteilung bereich ort"
              + " anlage atelier poste lieu punto departamento reparto");

  private static final Set<String> IDENTIFIER =
      set(
          "part product item article sku job order ticket docket delivery invoice slip note number code ref name family type teil artikel produkt auftrag lieferschein nummer pièce produit pieza producto");
  private static final Set<String> ROUTE =
      set(
          "route routes routing routings sequence path operations steps process arbeitsplan ablauf arbeitsfolge reihenfolge gamme ruta secuencia roteiro маршрут");
  private static final Set<String> STEP =
      set(
          "step op operation station stop stage machine seq work centre center workcenter wc department dept via then next first second third fourth fifth sixth last st nd rd th schritt arbeitsgang ag étape opération paso operación fase операция 工序");

  private Headings() {}

  /** Whether a cell is this heading, with or without what it has in brackets. */
  static boolean is(SheetCell entry, String heading) {
    String wanted = CellText.folded(heading);
    return !entry.blank()
        && (CellText.folded(entry.text()).equals(wanted)
            || CellText.folded(entry.text().replaceFirst("[(\\[].*", "")).equals(wanted));
  }

  /** "Ticket no." or "Part", whose numbers are no amounts. */
  static boolean identifier(SheetCell entry) {
    List<String> words = words(entry);
    return !words.isEmpty()
        && words.stream().allMatch(word -> IDENTIFIER.contains(word) || INDEX.contains(word));
  }

  /** "Route" or "Operation sequence". */
  static boolean route(SheetCell entry) {
    return words(entry).stream().anyMatch(ROUTE::contains);
  }

  /** "Op 10", "2nd step" or "Route", but not "Op 10 time". */
  static boolean step(SheetCell entry) {
    List<String> words = words(entry);
    return !words.isEmpty()
        && words.stream().allMatch(word -> STEP.contains(word) || ROUTE.contains(word));
  }

  /** "Total" or "Grand total:", but not "Total station". */
  static boolean total(SheetCell entry) {
    List<String> words = words(entry);
    return TOTAL.contains(CellText.folded(entry.text()))
        || (words.stream().anyMatch(TOTAL::contains)
            && words.stream().allMatch(w -> TOTAL.contains(w) || BESIDE_TOTAL.contains(w)));
  }

  /** "Total trips", but also "Total station": only the numbers tell whether it heads totals. */
  static boolean mentionsTotal(SheetCell entry) {
    return total(entry) || words(entry).stream().anyMatch(TOTAL::contains);
  }

  static boolean from(SheetCell entry) {
    return FROM.contains(first(entry));
  }

  static boolean to(SheetCell entry) {
    return TO.contains(first(entry));
  }

  /** Also words such as "sender", which tell a direction but do not mark a header. */
  static boolean meansFrom(String word) {
    return FROM.contains(word) || ALSO_FROM.contains(word);
  }

  static boolean meansTo(String word) {
    return TO.contains(word) || ALSO_TO.contains(word);
  }

  /** The words, without those that only join others, as "de" does in "Punto de destino". */
  static List<String> directionWords(SheetCell entry) {
    List<String> words = words(entry);
    return IntStream.range(0, words.size())
        .filter(
            i ->
                i == 0
                    || i == words.size() - 1
                    || !JOINING.contains(words.get(i))
                    || words.get(i + 1).length() <= 2)
        .mapToObj(words::get)
        .toList();
  }

  /** "From" or "Receiving department", but not the title "Source data". */
  static boolean onlyDirection(SheetCell entry) {
    return entry.text().chars().noneMatch(Character::isDigit)
        && directionWords(entry).stream().filter(w -> !BESIDE_DIRECTION.contains(w)).count() == 1;
  }

  static boolean value(SheetCell entry) {
    return VALUE.contains(first(entry));
  }

  /** "Value", "Trips" or "Daily loads". */
  static boolean amount(SheetCell entry) {
    return value(entry) || words(entry).stream().anyMatch(AMOUNT::contains);
  }

  /** "No.", "#" or "Row ID", but not "No. of trips". */
  static boolean index(SheetCell entry) {
    return entry.text().equals("#") || (!words(entry).isEmpty() && INDEX.containsAll(words(entry)));
  }

  /** A heading of numbers that measure nothing, such as "Reason", but not "Per week". */
  static boolean code(SheetCell entry) {
    List<String> words = words(entry);
    return entry.text().chars().noneMatch(Character::isDigit)
        && words.stream().anyMatch(CODE::contains)
        && words.stream().allMatch(word -> CODE.contains(word) || INDEX.contains(word));
  }

  static boolean remark(SheetCell entry) {
    return REMARK.contains(first(entry));
  }

  /** A heading that no facility is likely to have as its name, such as "Average" or "Year:". */
  static boolean aside(SheetCell entry) {
    List<String> words = words(entry);
    return entry.text().endsWith(":")
        || entry.text().contains("%")
        || index(entry)
        || (words.size() == 1 && STATISTIC.contains(words.get(0)));
  }

  /** The first word, so that "From facility" counts as "from". */
  static String first(SheetCell entry) {
    return NOT_LETTERS.splitAsStream(CellText.folded(entry.text())).findFirst().orElse("");
  }

  static List<String> words(SheetCell entry) {
    return NOT_LETTERS
        .splitAsStream(CellText.folded(entry.text()))
        .filter(w -> !w.isEmpty())
        .toList();
  }

  static Set<String> set(String list) {
    return Set.copyOf(List.of(CellText.folded(list).split(" ")));
  }
}
