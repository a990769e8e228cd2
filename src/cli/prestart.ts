// Imported before all else: the prover's thread takes longer to boot than the command line takes to parse.
import { prestartThread } from '../session/channel.js';

if (process.argv[2] === 'prove') prestartThread();
