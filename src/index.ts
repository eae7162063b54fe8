export * from './core.js';
export * from './async.js';
export * from './unions.js';
