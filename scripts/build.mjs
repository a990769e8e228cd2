// Builds everything in dist.
import { mkdirSync } from 'node:fs';
import { buildNative } from './build-native.mjs';

mkdirSync('dist', { recursive: true });
await buildNative();
