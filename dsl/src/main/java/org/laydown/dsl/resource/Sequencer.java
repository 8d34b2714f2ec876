package org.laydown.dsl.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/** Finds the way through a grammar rule that writes all the values of one object. */
final class Sequencer {
  /**
   * A keyword, a value or a child, in the order of writing.
   *
   * @param key the feature, or else the keyword
   * @param rule the rule that is to write the child
   * @param optional whether it says nothing, and so is written only where it stood before
   */
  record Part(
      Object key,
      String text,
      @Nullable EObject child,
      @Nullable AbstractRule rule,
      boolean optional) {
    static Part keyword(String keyword) {
      return new Part(keyword, keyword, null, null, false);
    }
  }

  /** Stands among the parts where the grammar has settled the object's type. */
  private static final Part TYPED = Part.keyword("");

  private final EObject object;
  private final Map<EStructuralFeature, List<?>> values;
  private final Map<Object, Integer> taken = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final Set<AbstractRule> open = new HashSet<>();

  private Sequencer(EObject object, Map<EStructuralFeature, List<?>> values) {
    this.object = object;
    this.values = values;
  }

  /** Null if the rule cannot write these values. */
  static @Nullable List<Part> parts(
      EObject object, Map<EStructuralFeature, List<?>> values, AbstractRule rule) {
    Sequencer sequencer = new Sequencer(object, values);
    if (!sequencer.rule(rule) || !values.keySet().stream().allMatch(sequencer::isWritten)) {
      return null;
    }
    sequencer.parts.removeIf(TYPED::equals);
    return sequencer.parts;
  }

  private boolean isWritten(EStructuralFeature feature) {
    return next(feature) == null || isDefault(feature);
  }

  private boolean isDefault(EStructuralFeature feature) {
    return feature.getEType() instanceof EEnum && !object.eIsSet(feature);
  }

  private boolean rule(AbstractRule rule) {
    if (!(rule.getType().getClassifier() instanceof EClass type)) {
      return rule instanceof ParserRule && element(rule.getAlternatives());
    } else if (!type.isInstance(object) || !open.add(rule)) {
      return false;
    }
    int mark = parts.size();
    boolean fits = element(rule.getAlternatives());
    open.remove(rule);
    if (!fits || GrammarUtil.isEObjectFragmentRule(rule)) {
      return fits;
    }
    return (type.equals(object.eClass()) || parts.subList(mark, parts.size()).contains(TYPED))
        && add(TYPED);
  }

  /** An element, as often as it has values to write. */
  private boolean element(AbstractElement element) {
    if (!GrammarUtil.isOptionalCardinality(element)) {
      if (!once(element)) {
        return false;
      } else if (!GrammarUtil.isMultipleCardinality(element)) {
        return true;
      }
    }
    do {
      int mark = parts.size();
      if (!once(element)) {
        takeBack(mark);
        break;
      } else if (weight(parts.subList(mark, parts.size())) == 0) {
        parts
            .subList(mark, parts.size())
            .replaceAll(
                part ->
                    part.equals(TYPED) ? part : new Part(part.key, part.text, null, null, true));
        break;
      }
    } while (GrammarUtil.isMultipleCardinality(element));
    return true;
  }

  private boolean once(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      return add(Part.keyword(keyword.getValue()));
    } else if (element instanceof Action action) {
      return action.getType().getClassifier().equals(object.eClass()) && add(TYPED);
    } else if (element instanceof RuleCall call) {
      return rule(call.getRule());
    } else if (element instanceof Assignment assignment) {
      return assignment(assignment);
    }
    List<AbstractElement> elements = ((CompoundElement) element).getElements();
    List<BooleanSupplier> ways = new ArrayList<>();
    if (element instanceof Alternatives) {
      elements.forEach(alternative -> ways.add(() -> element(alternative)));
    } else if (elements.get(0) instanceof RuleCall operand) {
      for (Action action : GrammarUtil.containedActions(element)) {
        if (action.getFeature() != null) {
          ways.add(() -> operation(action, operand));
        }
      }
      ways.add(ways.isEmpty() ? () -> all(elements) : () -> once(operand));
    }
    return ways.isEmpty() ? all(elements) : best(ways);
  }

  private boolean all(List<AbstractElement> elements) {
    return elements.stream().allMatch(this::element);
  }

  /** An object that takes the operand before it as a child, as {@code a + b} does. */
  private boolean operation(Action action, RuleCall operand) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(action.getFeature());
    if (!once(action) || !(next(feature) instanceof EObject child)) {
      return false;
    }
    boolean repeats = false;
    for (EObject at = action; at instanceof AbstractElement outer; at = at.eContainer()) {
      repeats |= GrammarUtil.isMultipleCardinality(outer);
    }
    add(
        new Part(
            feature,
            "",
            child,
            repeats ? GrammarUtil.containingRule(action) : operand.getRule(),
            false));
    List<AbstractElement> rest =
        action.eContainer() instanceof Group group ? group.getElements() : List.of(action);
    return all(rest.subList(rest.indexOf(action) + 1, rest.size()));
  }

  /** The way that writes most values, and among equals the one that the text had. */
  private boolean best(List<BooleanSupplier> ways) {
    List<Part> best = null;
    for (BooleanSupplier way : ways) {
      int mark = parts.size();
      boolean fits = way.getAsBoolean();
      List<Part> tried = takeBack(mark);
      if (fits
          && (best == null
              || weight(tried) > weight(best)
              || (weight(tried) == weight(best) && position(tried) < position(best)))) {
        best = tried;
      }
    }
    if (best != null) {
      best.forEach(this::add);
    }
    return best != null;
  }

  private long weight(List<Part> some) {
    return some.stream()
        .filter(part -> part.key instanceof EStructuralFeature feature && !isDefault(feature))
        .count();
  }

  private int position(List<Part> some) {
    Original original = Original.of(object);
    for (int i = 0; original != null && !some.isEmpty() && i < original.pieces().size(); i++) {
      if (original.pieces().get(i).key().equals(some.get(0).key)) {
        return i;
      }
    }
    return Integer.MAX_VALUE;
  }

  private boolean assignment(Assignment assignment) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(assignment.getFeature());
    Object value = next(feature);
    if (value == null) {
      return false;
    }
    List<AbstractRule> terminals = new ArrayList<>();
    for (AbstractElement option :
        assignment.getTerminal() instanceof Alternatives options
            ? options.getElements()
            : List.of(assignment.getTerminal())) {
      if (option instanceof Keyword keyword
          && (value.equals(true) || value.equals(keyword.getValue()))) {
        return add(new Part(feature, keyword.getValue(), null, null, false));
      } else if (option instanceof RuleCall call) {
        AbstractRule rule = call.getRule();
        if (rule instanceof EnumRule) {
          return literal(feature, value, rule);
        } else if (!(value instanceof EObject child)) {
          terminals.add(rule);
        } else if (rule.getType().getClassifier().isInstance(child)) {
          return add(new Part(feature, "", child, rule, false));
        }
      }
    }
    return !terminals.isEmpty()
        && add(
            new Part(
                feature, Spellings.write(object, value.toString(), terminals), null, null, false));
  }

  private boolean literal(EStructuralFeature feature, Object value, AbstractRule rule) {
    for (EnumLiteralDeclaration literal :
        EcoreUtil2.getAllContentsOfType(rule, EnumLiteralDeclaration.class)) {
      if (value instanceof Enumerator given
          && given.getName().equals(literal.getEnumLiteral().getName())) {
        return add(new Part(feature, literal.getLiteral().getValue(), null, null, false));
      }
    }
    return false;
  }

  private @Nullable Object next(@Nullable EStructuralFeature feature) {
    List<?> all = values.getOrDefault(feature, List.of());
    int index = taken.getOrDefault(feature, 0);
    return index < all.size() ? all.get(index) : null;
  }

  /** Always true, so that it can end a condition. */
  private boolean add(Part part) {
    taken.merge(part.key, 1, Integer::sum);
    return parts.add(part);
  }

  private List<Part> takeBack(int mark) {
    List<Part> tail = parts.subList(mark, parts.size());
    List<Part> removed = List.copyOf(tail);
    removed.forEach(part -> taken.merge(part.key, -1, Integer::sum));
    tail.clear();
    return removed;
  }
}
