import { defineConfig } from 'vitest/config';
import { LIMITS, PEERS_TESTS } from '../../vitest.config.js';

export default defineConfig({ test: { include: PEERS_TESTS, ...LIMITS } });
