// print-operations.js SCHEMA COUNT: prints the benchmark's operations, one to a line.
import { readFileSync } from "node:fs";
import { buildSchema } from "graphql";
import { Operations } from "./operations.js";

const [schemaFile = "", count = ""] = process.argv.slice(2);
const operations = new Operations(buildSchema(readFileSync(schemaFile, "utf8")));
for (let i = 0; i < Number(count); i++) console.log(operations.next(`Q${i}`).replaceAll("\n", " "));
