import { defineConfig } from 'vite';
import { handleApi } from './server/api.js';

export default defineConfig({
  plugins: [
    {
      name: 'repair-api',
      configureServer(server) {
        server.middlewares.use(handleApi);
      },
    },
  ],
});
