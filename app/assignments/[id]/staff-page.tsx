import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AttemptTerms, DateTerms, timeTag } from '@/app/_courses/assignment-terms';
import { StageBadge } from '@/app/_courses/stage';
import { Tabs } from '@/app/_courses/tabs';
import { courseTrail } from '@/app/_courses/trails';
import { Page } from '@/app/_ui/page';
import type { Assignment } from '@/lib/server/assignments';
import { may, type Viewer } from '@/lib/server/permissions';

const PAGES = [
  { name: 'problems', path: '', needs: 'review' },
  { name: 'settings', path: '/settings', needs: 'edit' },
  { name: 'extensions', path: '/extensions', needs: 'grade' },
] as const;

interface StaffPageProps {
  viewer: Viewer;
  assignment: Assignment;
  current: (typeof PAGES)[number]['name'];
  children: ReactNode;
}

/** The frame of the staff's pages of an assignment. */
export function StaffPage({ viewer, assignment, current, children }: StaffPageProps) {
  const t = useTranslations('assignments');
  const { holdsFeedback, releasedAt, course } = assignment;
  const tabs = PAGES.filter(({ needs }) => may(viewer, needs, assignment.courseId)).map(
    ({ name, path }) => ({
      href: `/assignments/${assignment.id}${path}`,
      label: t(`nav.${name}`),
      isCurrent: name === current,
    }),
  );
  return (
    <Page
      title={assignment.title}
      trail={courseTrail(assignment.course)}
      lead={
        <>
          <StageBadge assignment={assignment} />
          <DateTerms assignment={assignment} /> <AttemptTerms assignment={assignment} />{' '}
          {holdsFeedback
            ? t('held')
            : releasedAt && t.rich('released', timeTag(releasedAt, course))}
        </>
      }
    >
      <Tabs label={t('nav.label')} tabs={tabs} />
      {children}
    </Page>
  );
}
