import type { NextConfig } from 'next';

export default {
  // Next.js would take the repository, whose lockfile it finds, for the project.
  turbopack: { root: import.meta.dirname },
  redirects: () => [{ source: '/', destination: '/invoices', permanent: false }],
} satisfies NextConfig;
