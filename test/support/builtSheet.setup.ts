import { build } from 'vite';

/** Gives tests the sheet as an app's `vite build` leaves it, since that rewrites some CSS. */
export default async function setup(project) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rollupOptions: { input: 'src/styles/index.css' } },
  });
  project.provide('builtSheet', output.find((file) => file.fileName.endsWith('.css')).source);
}
