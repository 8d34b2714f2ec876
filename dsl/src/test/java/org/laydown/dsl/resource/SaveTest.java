package org.laydown.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.laydown.dsl.resource.Models.all;
import static org.laydown.dsl.resource.Models.load;
import static org.laydown.dsl.resource.Models.name;
import static org.laydown.dsl.resource.Models.numeral;
import static org.laydown.dsl.resource.Models.resource;
import static org.laydown.dsl.resource.Models.saved;
import static org.laydown.dsl.resource.Models.statement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.syntax.Samples;
import org.laydown.dsl.syntax.ast.AstFactory;
import org.laydown.dsl.syntax.ast.Atom;
import org.laydown.dsl.syntax.ast.Binary;
import org.laydown.dsl.syntax.ast.CurrentStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.ast.TableSource;

/** Saving writes each change, and leaves the rest of the text alone. */
class SaveTest {
  private static final AstFactory MAKE = AstFactory.eINSTANCE;

  @Test
  void anUnchangedModelIsWrittenAsItWasRead() throws IOException {
    List<String> texts = new ArrayList<>(Samples.all());
    texts.addAll(
        List.of(
            "",
            "// only",
            " facility A facility B /* x\n */ fix ; \r\n\r\nfacilty C area\n",
            "facility A size 4x3 // x",
            "current { A at 1 , }\rblock"));
    for (String text : texts) {
      assertThat(saved(load(text))).isEqualTo(text);
    }
  }

  @Test
  void aModelWithNoTextIsWrittenByTheGrammar() throws IOException {
    for (String text : Samples.all()) {
      SiteFile copy = EcoreUtil.copy(load(text));
      resource(URI.createURI("copy.site")).getContents().add(copy);
      assertThat(EcoreUtil.equals(load(saved(copy)), copy)).as(text).isTrue();
    }
  }

  @Test
  void randomChangesToListsAreReadBack() throws IOException {
    Random random = new Random(1);
    String text =
        Samples.EVERYTHING.replace(", ", ", // c\n  ").replace("\nfix", " // d\n\n// e\nfix");
    for (int round = 0; round < 40; round++) {
      SiteFile site = load(text);
      for (int change = 0; change < 8; change++) {
        List<EObject> members =
            all(site, EObject.class).stream()
                .filter(o -> o.eContainingFeature().isMany() && !(o instanceof Name))
                .toList();
        EObject member = members.get(random.nextInt(members.size()));
        @SuppressWarnings("unchecked")
        EList<EObject> list =
            (EList<EObject>) member.eContainer().eGet(member.eContainingFeature());
        int kind = random.nextInt(3);
        if (kind == 0 && list.size() > 1) {
          list.remove(member);
        } else if (kind == 1) {
          list.move(random.nextInt(list.size()), member);
        } else {
          list.add(random.nextInt(list.size() + 1), EcoreUtil.copy(member));
        }
      }
      all(site, Atom.class).forEach(atom -> atom.setDeclaration(null));
      String written = saved(site);
      assertThat(EcoreUtil.equals(load(written), site)).as(written).isTrue();
    }
  }

  @Test
  void aChangedStatementKeepsItsCommentsAndOrder() throws IOException {
    SiteFile site =
        load("facility  A /* a */ size 4x3   area 5 // b\r\nfacility B /* c */ area 2\r\n");
    List<FacilityStatement> facilities = all(site, FacilityStatement.class);
    facilities.get(0).getArea().setText("12");
    facilities.get(0).setRotatable(true);
    facilities.get(1).setArea(null);
    FacilityStatement added = MAKE.createFacilityStatement();
    added.setName(name("Tool crib"));
    added.setArea(numeral("3"));
    site.getStatements().add(added);
    assertThat(saved(site))
        .isEqualTo(
            "facility  A /* a */ size 4x3 rotatable area 12 // b\r\nfacility B /* c */\r\nfacility \"Tool crib\" area 3\r\n");
  }

  @Test
  void commentsGoWithAMovedStatementAndOutliveARemovedOne() throws IOException {
    SiteFile site =
        load(
            "// file\nfacility A // a\n\n// part\n\n// on b\nfacility B // b\nfacility C\n// on d\nfacility D // d");
    site.getStatements().move(0, 3);
    site.getStatements().remove(2);
    assertThat(saved(site))
        .isEqualTo(
            "// file\n// on d\nfacility D // d\nfacility A // a\n\n// part\n\n// on b\nfacility C\n");
  }

  @Test
  void aListKeepsItsLines() throws IOException {
    SiteFile site =
        load("current {\n  A at 1, // a\n  // on b\n  B at 2, // b\n  C at 3 // c\n}\n");
    EList<Placing> placings = statement(site, CurrentStatement.class).getPlacements();
    placings.add(EcoreUtil.copy(placings.get(0)));
    placings.remove(0);
    placings.move(0, 1);
    assertThat(saved(site))
        .isEqualTo("current {\n  C at 3, // c\n  // on b\n  B at 2, // b\n  A at 1\n}\n");
  }

  @Test
  void bracketsKeepTheShapeOfAnExpression() throws IOException {
    SiteFile site = load("minimize T: a * b * c");
    all(site, Binary.class).get(1).setOperator("+");
    assertThat(saved(site)).isEqualTo("minimize T: (a + b) * c");
  }

  @Test
  void aTableIsChangedThroughItsText() throws IOException {
    String text = "facilities A, B\nmatrix t(facility, facility) [\n  A B\nA 0 4\nB 4 0\n] // t\n";
    SiteFile site = load(text);
    TableSource table = statement(site, TableSource.class);
    table.setText(table.getText().replace("4", "9"));
    statement(site, Name.class).setText("Z");
    assertThat(saved(site)).isEqualTo(text.replace("4", "9").replace("A", "Z"));
  }

  @Test
  void aFileKeepsItsEncodingAndOutlivesARefusal(@TempDir Path folder) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "windows-1252")) {
      String text = (charset.startsWith("UTF") ? "\uFEFF" : "") + "facility Büro area 5 // Größe\n";
      Path file = Files.write(folder.resolve("a.site"), text.getBytes(charset));
      Resource resource = resource(URI.createFileURI(file.toString()));
      resource.load(null);
      Numeral area = all(resource.getContents().get(0), Numeral.class).get(0);
      for (String bad : List.of("big", "5 with x = 1", "5 // x")) {
        area.setText(bad);
        assertThatIOException()
            .isThrownBy(() -> resource.save(null))
            .withMessageContaining("Line 1");
        assertThat(file).hasBinaryContent(text.getBytes(charset));
      }
      area.setText("6");
      resource.save(null);
      assertThat(file).hasBinaryContent(text.replace('5', '6').getBytes(charset));
    }
  }
}
