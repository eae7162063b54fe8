// Bundlers replace this expression, which lets them drop warnings from production builds.
declare const process: { env: { NODE_ENV?: string } };
