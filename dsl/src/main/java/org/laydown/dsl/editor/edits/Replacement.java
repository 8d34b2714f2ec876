package org.laydown.dsl.editor.edits;

/** New text for a stretch of the old. The stretches of one edit never overlap. */
public record Replacement(int offset, int length, String text) {}
