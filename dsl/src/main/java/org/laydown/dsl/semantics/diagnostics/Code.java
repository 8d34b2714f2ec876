package org.laydown.dsl.semantics.diagnostics;

import java.util.Locale;

/** The checks. docs/language.md says what each one finds. */
public enum Code {
  UNREADABLE_FILE(Effect.ERROR),
  LIMIT(Effect.ERROR),
  UNKNOWN_NAME(Effect.ERROR),
  DUPLICATE_NAME(Effect.ERROR),
  DUPLICATE(Effect.ERROR),
  BAD_NUMBER(Effect.ERROR),
  BAD_RANGE(Effect.ERROR),
  BAD_GROUP(Effect.ERROR),
  BAD_ATTRIBUTE(Effect.ERROR),
  EMPTY_SITE(Effect.ERROR),
  MIXED_SITE(Effect.ERROR),
  MISSING_SIZE(Effect.ERROR),
  BAD_POLYGON(Effect.ERROR),
  RAGGED_TABLE(Effect.ERROR),
  MISSING_CELL(Effect.ERROR),
  TWINS_DIFFER(Effect.ERROR),
  TABLE_FILE(Effect.ERROR),
  MISSING_POSITION(Effect.ERROR),
  UNREACHABLE(Effect.ERROR),
  WRONG_SHAPE(Effect.ERROR),
  NOT_SYMMETRIC(Effect.ERROR),
  WHICH_MATRIX(Effect.ERROR),
  WRONG_TYPE(Effect.ERROR),
  WRONG_UNIT(Effect.ERROR),
  BAD_RULE(Effect.ERROR),
  RULE_FAULT(Effect.ERROR),
  BAD_CURRENT(Effect.ERROR),
  BAD_SETTING(Effect.ERROR),
  BAD_TRADEOFF(Effect.ERROR),

  DRAWING_FILE(Effect.ERROR),
  BAD_GROUND(Effect.ERROR),
  BAD_PHASE(Effect.ERROR),

  TOO_FEW_LOCATIONS(Effect.INFEASIBLE),
  FIXED_TWICE(Effect.INFEASIBLE),
  FIXED_TOGETHER(Effect.INFEASIBLE),
  FIXED_AND_FORBIDDEN(Effect.INFEASIBLE),
  FITS_NOWHERE(Effect.INFEASIBLE),
  COMPETING_FACILITIES(Effect.INFEASIBLE),
  TOO_LITTLE_AREA(Effect.INFEASIBLE),
  NEVER_HOLDS(Effect.INFEASIBLE),
  NO_DOOR_OPEN(Effect.INFEASIBLE),
  CANNOT_STAY(Effect.INFEASIBLE),

  GUESSED_ENCODING(Effect.WARNING),
  TABLE_FILE_NOTE(Effect.WARNING),
  UNUSED_MATRIX(Effect.WARNING),
  UNUSED_DEFINITION(Effect.WARNING),
  EMPTY_PHASE(Effect.WARNING),
  UNUSED_FACILITY(Effect.WARNING),
  NOTHING_TO_MINIMIZE(Effect.WARNING),
  ONE_AIM(Effect.WARNING),
  NEVER_MATCHES(Effect.WARNING),
  NEVER_APPLIES(Effect.WARNING),
  MISSING_MATRIX(Effect.WARNING),
  MISSPELT_TEXT(Effect.WARNING),
  ALMOST_SYMMETRIC(Effect.WARNING),
  ONE_TRIANGLE(Effect.WARNING),
  TABLE_DIRECTION(Effect.WARNING),
  NUMBER_AMONG_LETTERS(Effect.WARNING),
  DRAWING_NOTE(Effect.WARNING),
  OTHER_UNIT(Effect.WARNING),
  DOUBTFUL_DOOR(Effect.WARNING),
  COMMA_IN_NUMBER(Effect.WARNING),
  AMBIGUOUS_GROUP(Effect.WARNING),
  DOUBTFUL_LABEL(Effect.WARNING),
  OUTSIDE_GRID(Effect.WARNING),
  NOT_ROTATABLE(Effect.WARNING),
  CURRENT_OFF_GRID(Effect.WARNING),
  CURRENT_INCOMPLETE(Effect.WARNING),
  CURRENT_BREAKS(Effect.WARNING);

  /** What a finding means for the site. */
  public enum Effect {
    /** The text has no meaning. */
    ERROR,
    /** The text has a meaning, and no layout meets it. */
    INFEASIBLE,
    WARNING
  }

  private final Effect effect;

  Code(Effect effect) {
    this.effect = effect;
  }

  public Effect effect() {
    return effect;
  }

  /** As a diagnostic has it: {@code unknown-name}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the finding holds whatever a statement with a syntax error was meant to say. */
  boolean local() {
    return this == LIMIT || this == UNKNOWN_NAME || this == DUPLICATE_NAME || this == BAD_NUMBER;
  }
}
