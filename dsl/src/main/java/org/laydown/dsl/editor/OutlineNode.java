package org.laydown.dsl.editor;

import java.util.List;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.solver.api.Source;

/**
 * An entry of the outline.
 *
 * @param detail shown after the label; may be empty
 * @param source all of it, its children too
 * @param name the part to select
 */
public record OutlineNode(
    String label,
    String detail,
    Category category,
    Source source,
    Source name,
    List<OutlineNode> children) {}
