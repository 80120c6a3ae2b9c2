import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  MaxIntrospectionDepthRule,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  type ValidationRule,
  validate,
} from "graphql";
import { requestError } from "./errors.ts";
import { findMergeConflict } from "./field-merging.ts";

const MAX_ERRORS = 100;
/** graphql-js reads the text from its start to find the line of each error. */
const MAX_CHARACTERS_REREAD = 2_000_000;
/** A suggestion compares a misspelt name with every name that the schema has in that place. */
const MAX_ERRORS_WITH_SUGGESTIONS = 3;
const MIN_STEPS = 500_000;
const STEPS_PER_SELECTION = 50;
/** What graphql-js reports when following fragments, for all operations together, passes its own limit. */
const ABORTED = "Validation aborted.";

interface Settings {
  max_recursive_selections: number;
  introspection_max_depth: boolean;
}

/** Gives the verdicts of graphql-js's `validate`, in a time that the size of a document bounds. */
export function boundedValidation(settings: Settings) {
  const maxSteps = Math.max(MIN_STEPS, STEPS_PER_SELECTION * settings.max_recursive_selections);
  const skipped: ValidationRule[] = [OverlappingFieldsCanBeMergedRule];
  if (!settings.introspection_max_depth) skipped.push(MaxIntrospectionDepthRule);

  return (
    schema: GraphQLSchema,
    document: DocumentNode,
    allRules: readonly ValidationRule[] = specifiedRules,
  ): readonly GraphQLError[] => {
    const rules = allRules.filter((rule) => !skipped.includes(rule));
    const rereads = Math.ceil(MAX_CHARACTERS_REREAD / (document.loc?.end ?? 1));
    const maxErrors = Math.min(MAX_ERRORS, rereads);
    const errors = validate(schema, document, rules, { maxErrors, hideSuggestions: true });
    if (errors.length === 0) return mergeErrors(schema, document, maxSteps);
    if (errors.at(-1)?.message === ABORTED) return [tooRepetitive()];
    return errors.length > Math.min(MAX_ERRORS_WITH_SUGGESTIONS, rereads - 1)
      ? errors
      : validate(schema, document, rules, { maxErrors });
  };
}

function mergeErrors(schema: GraphQLSchema, document: DocumentNode, maxSteps: number) {
  let steps = 0;
  try {
    const conflict = findMergeConflict(schema, document, (more) => {
      steps += more;
      if (steps > maxSteps) throw tooRepetitive();
    });
    return conflict ? [conflict] : [];
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
}

function tooRepetitive(): GraphQLError {
  return requestError(
    400,
    "MAX_RECURSIVE_SELECTIONS_EXCEEDED",
    "The document repeats its selections too often to be validated. Send only the operation that is to run, or split it.",
  );
}
