// TypeScript 6 and later refuse `import 'union-kit/styles.css'` unless it resolves to a declaration.
export {};
