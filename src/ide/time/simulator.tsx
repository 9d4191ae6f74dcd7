import type { ReactNode } from 'react';

export default function Simulator(): ReactNode {
  return null;
}
