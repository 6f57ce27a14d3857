import { getTranslations } from 'next-intl/server';
import { VerdictLabel } from '@/app/_answers/grade-report';
import { LinkList } from '@/app/_ui/link-list';
import { Section } from '@/app/_ui/page';
import { roundedDown } from '@/lib/grading/rounding';
import type { Viewer } from '@/lib/server/permissions';
import { listOutdatedOverrides } from '@/lib/server/regrades/overrides';

export async function OutdatedOverrides(props: { viewer: Viewer; problemId: string }) {
  const t = await getTranslations('regrade.overrides');
  const overrides = await listOutdatedOverrides(props.viewer, props.problemId);
  if (overrides.length === 0) return null;
  const rows = overrides.map(({ id, name, given, grade }) => ({
    href: `/submissions/${id}`,
    label: name,
    detail: t('given', { score: roundedDown(given) }),
    aside: <VerdictLabel grade={grade} />,
  }));
  return (
    <Section title={t('title')} lead={t('lead')}>
      <LinkList rows={rows} />
    </Section>
  );
}
