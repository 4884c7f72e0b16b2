export * from './channel.js';
export * from './errors.js';
export * from './paper-example.js';
export * from './result.js';
export * from './scenario.js';
export * from './solver.js';
