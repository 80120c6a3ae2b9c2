const [QUOTE, BACKSLASH, COLON, COMMA, OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] =
  Buffer.from('"\\:,{}[]');
const SPACE = 32;
/** The keys under which the parts of a stream hold further results. */
const ENVELOPES = ["incremental", "completed", "payload"];
const LONGEST_KEY = 12;

/**
 * Finds the errors in a GraphQL answer as its bytes pass, in constant memory. It reads one result, a
 * batch, or a stream with text between its results.
 */
export class AnswerScanner {
  hasErrors = false;
  /** How many results have `data` that is not null. */
  results = 0;
  #depth = 0;
  /** The depth of the value that is being passed over, or 0. */
  #skippedDepth = 0;
  #inString = false;
  #isEscaped = false;
  #text = "";
  #key: string | undefined;
  #opensErrors = false;

  write(chunk: Uint8Array): void {
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index] as number;
      if (this.#inString) this.#readString(byte);
      else if (byte > SPACE) this.#readToken(byte);
    }
  }

  #readString(byte: number): void {
    if (this.#isEscaped) this.#isEscaped = false;
    else if (byte === BACKSLASH) this.#isEscaped = true;
    else if (byte === QUOTE) this.#inString = false;
    else if (this.#skippedDepth === 0 && this.#text.length < LONGEST_KEY)
      this.#text += String.fromCharCode(byte);
  }

  #readToken(byte: number): void {
    this.hasErrors ||= this.#opensErrors && byte !== CLOSE_LIST && byte !== CLOSE_OBJECT;
    this.#opensErrors = false;
    if (byte === OPEN_OBJECT || byte === OPEN_LIST) this.#open();
    else if (this.#depth === 0) return;
    else if (byte === QUOTE) {
      this.#inString = true;
      this.#text = "";
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
      if (this.#skippedDepth === this.#depth) this.#skippedDepth = 0;
      this.#depth--;
      this.#key = undefined;
    } else if (byte === COMMA) this.#key = undefined;
    else if (byte === COLON && this.#skippedDepth === 0) this.#key = this.#text;
  }

  #open(): void {
    const key = this.#key;
    this.#depth++;
    this.#key = undefined;
    if (key === undefined || ENVELOPES.includes(key)) return;
    this.#skippedDepth = this.#depth;
    this.#opensErrors = key === "errors";
    if (key === "data") this.results++;
  }
}
