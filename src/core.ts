export * from './api/index.js';
export * from './enum/index.js';
export * from './union/index.js';
