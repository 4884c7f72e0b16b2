import { defineConfig } from 'vitest/config';
import { DOCS_TESTS, LIMITS } from '../../vitest.config.js';

export default defineConfig({ test: { include: DOCS_TESTS, ...LIMITS } });
