// Builds everything in dist.
import { mkdirSync } from 'node:fs';

mkdirSync('dist', { recursive: true });
