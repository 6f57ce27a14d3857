import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

interface PageProps {
  title: string;
  /** The pages above this one, outermost first. */
  trail?: { href: string; label: string }[];
  lead?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, trail = [], lead, action, children }: PageProps) {
  const t = useTranslations('site');
  return (
    <div className="space-y-8">
      <title>{`${title} · Nerode`}</title>
      <div className="space-y-2">
        {trail.length > 0 && (
          <nav aria-label={t('trail')} className="text-muted flex flex-wrap gap-x-2 text-[0.95rem]">
            {trail.map(({ href, label }) => (
              <span key={href} className="min-w-0 not-last:after:ml-2 not-last:after:content-['›']">
                <Link href={href} className="link">
                  {label}
                </Link>
              </span>
            ))}
          </nav>
        )}
        <div className="flex flex-wrap items-center justify-between gap-3">
          <h1 className="min-w-0 text-3xl sm:text-4xl max-sm:[&:lang(de)]:text-2xl">{title}</h1>
          {action}
        </div>
        {lead && <p className="text-muted">{lead}</p>}
      </div>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  lead?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}

export function Section({ title, lead, action, children }: SectionProps) {
  return (
    <section className="space-y-3 pt-2">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 className="min-w-0 text-xl sm:text-2xl">{title}</h2>
        {action}
        {lead && <p className="text-muted w-full">{lead}</p>}
      </div>
      {children}
    </section>
  );
}

/** Stands where a list would, and says what to do next. */
export function Empty({ children }: { children: ReactNode }) {
  return (
    <p className="border-edge/60 text-muted rounded-lg border border-dashed px-5 py-6 text-center">
      {children}
    </p>
  );
}
