// peer.js SCHEMA DIRECTORY all|schema: validates every file with graphql-js, and prints the names of the invalid ones.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as graphql from "graphql";

/** What a change to the schema can violate, but for the slow rule on merging fields, which Tandem seldom needs. */
const SCHEMA_RULES = [
  graphql.FieldsOnCorrectTypeRule,
  graphql.FragmentsOnCompositeTypesRule,
  graphql.KnownArgumentNamesRule,
  graphql.KnownDirectivesRule,
  graphql.KnownTypeNamesRule,
  graphql.PossibleFragmentSpreadsRule,
  graphql.ProvidedRequiredArgumentsRule,
  graphql.ScalarLeafsRule,
  graphql.ValuesOfCorrectTypeRule,
  graphql.VariablesInAllowedPositionRule,
];

const [schemaFile = "", directory = "", which = ""] = process.argv.slice(2);
const rules = which === "all" ? graphql.specifiedRules : SCHEMA_RULES;
const schema = graphql.buildSchema(readFileSync(schemaFile, "utf8"), { assumeValid: true, noLocation: true });
const invalid = readdirSync(directory).filter((name) => {
  const document = graphql.parse(readFileSync(join(directory, name), "utf8"), { noLocation: true });
  return graphql.validate(schema, document, rules).length > 0;
});
console.log(JSON.stringify(invalid.map((name) => basename(name, ".graphql"))));
