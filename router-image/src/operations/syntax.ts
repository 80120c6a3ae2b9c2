import { GraphQLError, Lexer, Source, TokenKind } from "graphql";

/** Errors and paths repeat names, so a long one would cost many times its length. */
const MAX_NAME_LENGTH = 1000;
const OPENING: readonly TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: readonly TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/** Throws before a document that is too long or too deeply nested reaches the parser, which recurses. */
export function checkSyntaxLimits(text: string | Source, maxTokens: number, maxNesting: number) {
  const source = typeof text === "string" ? new Source(text) : text;
  const lexer = new Lexer(source);
  const exceeded = (problem: string) =>
    new GraphQLError(`The document ${problem}.`, { source, positions: [lexer.token.start] });
  let tokens = 0;
  let nesting = 0;
  while (lexer.advance().kind !== TokenKind.EOF) {
    const { kind, start, end } = lexer.token;
    if (OPENING.includes(kind)) nesting++;
    if (CLOSING.includes(kind)) nesting--;
    if (kind === TokenKind.NAME && end - start > MAX_NAME_LENGTH)
      throw exceeded(`has a name of more than ${MAX_NAME_LENGTH} characters`);
    if (++tokens > maxTokens) throw exceeded(`has more than ${maxTokens} tokens`);
    if (nesting > maxNesting) throw exceeded(`is nested more than ${maxNesting} levels deep`);
  }
}
