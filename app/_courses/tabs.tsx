import Link from 'next/link';

interface TabsProps {
  label: string;
  tabs: { href: string; label: string; isCurrent: boolean }[];
}

/** Links to the pages of one thing. They wrap on a phone, so that none is out of sight. */
export function Tabs({ label, tabs }: TabsProps) {
  return (
    <nav
      aria-label={label}
      className="border-rule flex flex-wrap gap-x-5 [&:lang(de)]:gap-x-3.5 border-b text-base"
    >
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          prefetch={false}
          aria-current={tab.isCurrent ? 'page' : undefined}
          className="text-muted hover:text-accent aria-[current]:border-accent aria-[current]:text-ink -mb-px border-b-2 border-transparent py-2 font-semibold"
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
