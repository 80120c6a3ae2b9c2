package dev.tandemgraph.federation.language.syntax;

import static dev.tandemgraph.federation.language.syntax.Outline.each;
import static graphql.language.AstPrinter.printAst;
import static java.util.Arrays.asList;

import dev.tandemgraph.federation.language.schema.Value;
import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.Definition;
import graphql.language.DescribedNode;
import graphql.language.Directive;
import graphql.language.DirectiveDefinition;
import graphql.language.DirectiveLocation;
import graphql.language.DirectivesContainer;
import graphql.language.Document;
import graphql.language.EnumValue;
import graphql.language.EnumValueDefinition;
import graphql.language.Field;
import graphql.language.FieldDefinition;
import graphql.language.FloatValue;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.InputValueDefinition;
import graphql.language.IntValue;
import graphql.language.Node;
import graphql.language.ObjectValue;
import graphql.language.OperationDefinition;
import graphql.language.SDLExtensionDefinition;
import graphql.language.SchemaDefinition;
import graphql.language.SelectionSet;
import graphql.language.StringValue;
import graphql.language.TypeDefinition;
import graphql.language.TypeName;
import graphql.language.VariableReference;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** All that graphql-java read, in the form of an {@link Outline}. */
final class ReferenceOutline {
  private ReferenceOutline() {}

  static Set<Object> ofSchema(Document document) {
    return new HashSet<>(each(document.getDefinitions(), ReferenceOutline::definition));
  }

  static List<Object> ofOperations(Document document) {
    var fragments =
        each(
            document.getDefinitionsOfType(FragmentDefinition.class),
            fragment ->
                asList(
                    fragment.getName(),
                    fragment(fragment.getTypeCondition(), fragment, fragment.getSelectionSet())));
    return List.of(
        each(document.getDefinitionsOfType(OperationDefinition.class), ReferenceOutline::operation),
        new HashSet<>(fragments));
  }

  private static Object definition(Definition<?> node) {
    if (node instanceof SchemaDefinition schema) {
      var root = schema.getOperationTypeDefinitions().get(0);
      return element("schema", node, root.getName(), root.getTypeName().getName());
    }
    if (node instanceof DirectiveDefinition directive) {
      return element(
          directive.getName(),
          node,
          directive.isRepeatable(),
          each(directive.getDirectiveLocations(), DirectiveLocation::getName),
          each(directive.getInputValueDefinitions(), ReferenceOutline::part));
    }
    var parts = node.getChildren().stream().filter(child -> !(child instanceof Directive)).toList();
    return element(
        ((TypeDefinition<?>) node).getName(),
        node,
        keyword(node),
        !(node instanceof SDLExtensionDefinition),
        each(parts, ReferenceOutline::part));
  }

  private static String keyword(Node<?> type) {
    String kind = type.getClass().getSimpleName().replaceAll("(Object)?Type.*", "");
    return kind.isEmpty() ? "type" : kind.toLowerCase(Locale.ROOT);
  }

  private static Object part(Node<?> node) {
    if (node instanceof FieldDefinition field) {
      return element(
          field.getName(),
          node,
          printAst(field.getType()),
          null,
          each(field.getInputValueDefinitions(), ReferenceOutline::part));
    }
    if (node instanceof InputValueDefinition input) {
      return element(
          input.getName(),
          node,
          printAst(input.getType()),
          value(input.getDefaultValue()),
          List.of());
    }
    return node instanceof EnumValueDefinition value
        ? element(value.getName(), node)
        : printAst(node);
  }

  private static Object element(String name, Node<?> node, Object... more) {
    var description = ((DescribedNode<?>) node).getDescription();
    return asList(
        name,
        description == null ? null : description.getContent(),
        directives(node),
        asList(more));
  }

  private static Object operation(OperationDefinition operation) {
    var variables =
        each(
            operation.getVariableDefinitions(),
            variable ->
                asList(
                    variable.getName(),
                    printAst(variable.getType()),
                    value(variable.getDefaultValue()),
                    directives(variable)));
    return asList(
        operation.getOperation().name().toLowerCase(Locale.ROOT),
        Objects.toString(operation.getName(), ""),
        new HashSet<>(variables),
        directives(operation),
        selections(operation.getSelectionSet()));
  }

  private static Object selections(SelectionSet set) {
    return set == null ? List.of() : each(set.getSelections(), ReferenceOutline::selection);
  }

  private static Object selection(Node<?> node) {
    if (node instanceof Field field) {
      return asList(
          field.getName(),
          field.getAlias(),
          null,
          arguments(field.getArguments()),
          directives(node),
          selections(field.getSelectionSet()));
    }
    return node instanceof InlineFragment inline
        ? fragment(inline.getTypeCondition(), node, inline.getSelectionSet())
        : asList(((FragmentSpread) node).getName(), directives(node));
  }

  private static Object fragment(TypeName on, Node<?> node, SelectionSet set) {
    return asList(
        null, null, on == null ? null : on.getName(), List.of(), directives(node), selections(set));
  }

  private static Object directives(Node<?> node) {
    return node instanceof DirectivesContainer<?> container
        ? each(
            container.getDirectives(),
            applied -> asList(applied.getName(), arguments(applied.getArguments())))
        : List.of();
  }

  private static Object arguments(List<Argument> arguments) {
    return each(arguments, argument -> asList(argument.getName(), value(argument.getValue())));
  }

  private static Object value(Node<?> node) {
    if (node instanceof StringValue string) {
      return new Value.Text(string.getValue());
    } else if (node instanceof EnumValue symbol) {
      return new Value.Symbol(symbol.getName());
    } else if (node instanceof IntValue || node instanceof FloatValue) {
      return new Value.Numeric(Double.parseDouble(printAst(node)));
    } else if (node instanceof BooleanValue bool) {
      return new Value.Bool(bool.isValue());
    } else if (node instanceof VariableReference variable) {
      return new Value.Variable(variable.getName());
    } else if (node instanceof ArrayValue list) {
      return asList("list", each(list.getValues(), ReferenceOutline::value));
    } else if (node instanceof ObjectValue object) {
      return asList(
          "object",
          each(
              object.getObjectFields(), field -> asList(field.getName(), value(field.getValue()))));
    }
    return node == null ? null : Value.NULL;
  }
}
