package org.laydown.dsl.importing.survey;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerRoleTest {
  @ParameterizedTest
  @CsvSource({
    "BOUNDARY, PLOT_BOUNDARY|C-PROP-BNDY|RedLine|Grundstück|Building site|敷地境界",
    "PARCEL, Site|site outline|C-PROP-LINE|Fencing|Parcels",
    "BUILDING, A-BLDG|ExistingBuildings|BUILDING_BOUNDARY|Foot print|Gebäude|LAKÓÉPÜLET|Warehouse2",
    "OBSTACLE, SITE-TREES|Tree boundary|WATER|No-go area|Pit1",
    "OTHER, NO_PLOT|Building text|HOUSE_DIM",
    "UNKNOWN, 0|STREET|HOSPITAL|PLOTS|Lot 10|SITE-ROAD|Water main"
  })
  void namesSuggestWhatALayerHolds(LayerRole role, String names) {
    assertThat(names.split("\\|"))
        .allSatisfy(name -> assertThat(LayerRole.of(name)).isEqualTo(role));
  }
}
