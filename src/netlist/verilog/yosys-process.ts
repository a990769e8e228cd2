// The process in which Yosys runs. It reads a job from standard input, and writes the outcome to standard output.
import { readFileSync } from 'node:fs';
import { deserialize, serialize, setFlagsFromString } from 'node:v8';
import type { Tree } from '@yowasp/yosys';
import { Failure } from '../../runtime/failure.js';
import { markIndices } from './indices.js';
import { type Job, type Outcome, ROOT } from './job.js';
import { onlyRoot } from './modules.js';

const WRAPPER = '/root';
const MARK = 'NETLIST';
const MAX_LOG_BYTES = 2 ** 16;
const USES_PREPROCESSOR = /`(ifn?def|define|include)|translate_off/;
const SYNTAX_ERROR = /ERROR: (syntax error|.*only supported in SystemVerilog)/;

class YosysError extends Error {}

function treeOf(texts: Job['texts']): Tree {
  const root: Tree = Object.create(null);
  for (const [path, text] of texts) {
    const names = path.split('/').slice(1);
    let folder = root;
    for (const name of names.slice(0, -1)) {
      folder[name] ??= Object.create(null);
      folder = folder[name] as Tree;
    }
    folder[names[names.length - 1]] = Buffer.from(text, 'latin1');
  }
  return root;
}

/** Returns the log. Results go there too, because each write to a file of Yosys copies the whole file. */
async function yosys(commands: readonly string[], texts: Job['texts']): Promise<Buffer> {
  const { runYosys, Exit } = await import('@yowasp/yosys');
  const log: Uint8Array[] = [];
  const collect = (bytes: Uint8Array | null) => bytes && log.push(bytes.slice());
  const options = { stdout: collect, stderr: collect, decodeASCII: false };
  try {
    await runYosys(['-Q', '-T', '-p', commands.join('; ')], treeOf(texts), options);
  } catch (error) {
    const crash = error instanceof Exit ? '' : `\nERROR: Yosys stopped: ${error}`;
    throw new YosysError(Buffer.concat(log).subarray(-MAX_LOG_BYTES) + crash);
  }
  return Buffer.concat(log);
}

function readCommands({ units }: Job, options = ''): string[] {
  return units.map(
    ({ path, isSystemVerilog }) =>
      `read_verilog -defer -noblackbox ${isSystemVerilog ? '-sv' : ''} ${options} ${path}`,
  );
}

async function findTop(job: Job): Promise<string> {
  const texts = new Map(job.texts);
  const text = job.units.map(({ path }) => texts.get(path)).join('');
  if (!USES_PREPROCESSOR.test(text)) {
    try {
      return onlyRoot(text);
    } catch {
      // The cause may be a syntax error, which Yosys will name.
    }
  }
  const dump = (await yosys(readCommands(job, '-ppdump'), job.texts)).toString('latin1');
  const parts = dump.matchAll(/^-- Verilog code after preprocessor --$(.*?)-- END OF DUMP --$/gms);
  return onlyRoot([...parts].map(([, part]) => part).join('\n'));
}

async function runPasses(job: Job, top: string): Promise<Buffer> {
  const wrapper = `module ${ROOT}; \\${top} ${job.overrides} top(); endmodule\n`;
  // Unlike `write_rtlil`, `dump` does not flush after every word.
  const commands = [
    ...readCommands(job),
    `read_verilog -nopp ${WRAPPER}`,
    ...job.passes,
    `log ${MARK}`,
    'dump',
  ];
  const log = await yosys(commands, [...job.texts, [WRAPPER, wrapper]]);
  return log.subarray(log.lastIndexOf(`\n${MARK}\n`) + MARK.length + 1);
}

async function elaborate(job: Job): Promise<Buffer> {
  const top = job.top ?? (await findTop(job));
  const netlist = await runPasses(job, top);
  const marked = markIndices(job, netlist);
  return marked ? runPasses(marked, top) : netlist;
}

/** Many `.v` files use some SystemVerilog, but others use its keywords as names. */
async function elaborateEitherLanguage(job: Job): Promise<Buffer> {
  try {
    return await elaborate(job);
  } catch (first) {
    const isSyntaxError = (error: unknown) => error instanceof YosysError && SYNTAX_ERROR.test(error.message);
    if (!isSyntaxError(first)) throw first;
    const units = job.units.map(({ path }) => ({ path, isSystemVerilog: true }));
    const lineOf = (error: unknown) => Number(/:(\d+): ERROR/.exec(String(error))?.[1]);
    return elaborate({ ...job, units }).catch((second) => {
      throw isSyntaxError(second) && lineOf(second) <= lineOf(first) ? first : second;
    });
  }
}

async function outcomeOf(job: Job): Promise<Outcome> {
  try {
    return { netlist: await elaborateEitherLanguage(job) };
  } catch (error) {
    if (error instanceof Failure) return { refusal: error.message, detail: error.details.detail };
    return { log: error instanceof YosysError ? error.message : `ERROR: cannot start Yosys: ${error}` };
  }
}

/** Yosys loads its own files through a `Response`. Node's takes as long to load and copy as Yosys does to start. */
class LoadedFile {
  constructor(private readonly bytes: Uint8Array<ArrayBuffer>) {}

  async arrayBuffer(): Promise<Uint8Array<ArrayBuffer>> {
    return this.bytes;
  }
}

Object.defineProperty(globalThis, 'Response', { value: LoadedFile });
WebAssembly.compileStreaming = async (file) => new WebAssembly.Module(await (await file).arrayBuffer());
// Most of Yosys never runs, and the rest runs too briefly to repay an optimizing compiler.
setFlagsFromString('--liftoff-only --no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation');
void outcomeOf(deserialize(readFileSync(0))).then((outcome) => {
  process.stdout.write(serialize(outcome), () => process.exit());
});
