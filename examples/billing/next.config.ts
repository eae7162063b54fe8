import type { NextConfig } from 'next';

export default {
  // Next.js would take the repository, whose lockfile it finds, for the project.
  turbopack: { root: import.meta.dirname },
  // Otherwise `next dev` writes an AGENTS.md into the checkout.
  agentRules: false,
  experimental: { agentUpgrade: false },
  redirects: () => [{ source: '/', destination: '/invoices', permanent: false }],
} satisfies NextConfig;
