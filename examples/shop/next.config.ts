import type { NextConfig } from 'next'

// es-schema needs none of this.
export default {
  // This folder is inside another project, whose root Next.js would take for ours.
  turbopack: { root: import.meta.dirname },
  // Or `next dev` writes an AGENTS.md here.
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig
