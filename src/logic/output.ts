// Where printing goes. It is global to the thread because `cw` takes no state.

export type OutputSink = (text: string) => void;

let sink: OutputSink = () => {};
let column = 0;
let progressSink: OutputSink = () => {};

export function write(text: string): void {
  const lastBreak = text.lastIndexOf('\n');
  column = lastBreak < 0 ? column + text.length : text.length - lastBreak - 1;
  sink(text);
}

/** Writes the text on lines of its own. */
export function writeLine(text: string): void {
  write(`${column === 0 ? '' : '\n'}${text}\n`);
}

export function outputColumn(): number {
  return column;
}

export function withOutput<T>(target: OutputSink, work: () => T): T {
  const outer = { sink, column };
  sink = target;
  column = 0;
  try {
    return work();
  } finally {
    ({ sink, column } = outer);
  }
}

export function silently<T>(work: () => T): T {
  return withOutput(() => {}, work);
}

export function onProgress(listener: OutputSink): void {
  progressSink = listener;
}

/** Says what long work is doing. A terminal shows the latest text on one line, and nothing keeps it. */
export function reportProgress(text: string): void {
  progressSink(text);
}
