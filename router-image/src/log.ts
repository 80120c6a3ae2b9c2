export type LogSink = (line: string) => void;

type Write = (attributes: object | string, message?: string) => void;
export type Logger = Record<"info" | "warn" | "error", Write>;

export const standardOutput: LogSink = (line) => process.stdout.write(`${line}\n`);

/** A logger that writes one JSON object a line. */
export function createLog(release: string | undefined, sink: LogSink): Logger {
  const at =
    (level: string): Write =>
    (first, second) => {
      const [attributes, message] = typeof first === "string" ? [{}, first] : [first, second];
      const timestamp = new Date().toISOString();
      sink(JSON.stringify({ timestamp, level, message, release, ...attributes }, withErrors));
    };
  return { info: at("info"), warn: at("warn"), error: at("error") };
}

function withErrors(_key: string, value: unknown): unknown {
  if (!(value instanceof Error)) return value;
  const { name, message, stack } = value;
  return { name, message, stack, code: (value as NodeJS.ErrnoException).code };
}
