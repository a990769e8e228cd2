// Stores the built-in books as snapshots. The build bundles this script before it runs it.
import { buildSnapshots } from '../src/events/books/build.js';
import { asFailure } from '../src/runtime/failure.js';

try {
  buildSnapshots();
} catch (error) {
  const { location, message, details } = asFailure(error);
  console.error(`${location ?? 'src/books'}: ${message}\n${details.detail ?? ''}`);
  process.exitCode = 1;
}
