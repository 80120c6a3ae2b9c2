import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { AnswerScanner } from "../../src/front/proxy/answer-scanner.ts";

const part = (json: string) => `\r\n--"-\r\ncontent-type: application/json\r\n\r\n${json}`;

describe("the scanner of answers", () => {
  for (const [text, hasErrors, results] of [
    ['{"data":{"a":1}}', false, 1],
    ['{"data":null,"errors":[{"message":"No"}]}', true, 0],
    ['{ "errors" :\n [ {} ] , "data" : { } }', true, 1],
    ['{"data":{},"errors":[ ]}', false, 1],
    ['{"errors":null,"data":{}}', false, 1],
    ['{"data":{"errors":[{"data":{}}]}}', false, 1],
    ['{"data":{"a":"\\"},\\"errors\\":[1]\\\\"},"extensions":{"errors":[1]}}', false, 1],
    ['{"errorsOfOthers":[1],"data":{}}', false, 1],
    ['[{"data":{}},{"errors":[{}]},{"data":{}}]', true, 2],
    [
      part('{"data":{},"hasNext":true}') + part('{"incremental":[{"data":null,"errors":[{}]}]}'),
      true,
      1,
    ],
    [part('{"payload":{"data":{"a":1}}}'), false, 1],
    [':\n\nevent: next\ndata: {"errors":[{}]}\n\n', true, 0],
    ["<html>Bad gateway</html>", false, 0],
  ] as const) {
    it(`reads ${JSON.stringify(text)}, wherever it is cut`, () => {
      for (let cut = 0; cut < text.length; cut++) {
        const scanner = new AnswerScanner();
        for (const piece of [text.slice(0, cut), text.slice(cut)])
          scanner.write(Buffer.from(piece));
        assert.deepEqual([scanner.hasErrors, scanner.results], [hasErrors, results]);
      }
    });
  }
});
