import { getTranslations } from 'next-intl/server';
import { CourseNav } from '@/app/_courses/course-nav';
import { Pager } from '@/app/_courses/pager';
import { courseTrail } from '@/app/_courses/trails';
import { Filters, SelectField, StudentSearch } from '@/app/_grades/filters';
import { WaitingNote } from '@/app/_grades/waiting-note';
import { FailedScoresNote } from '@/app/_lti/failed-scores-note';
import { queryOf } from '@/app/_people/search';
import { orNotFound, viewerOfPage, type RouteProps } from '@/app/_request/page';
import { ButtonLink } from '@/app/_ui/button';
import { Empty, Page } from '@/app/_ui/page';
import { getCourse } from '@/lib/server/courses';
import { readGradebook } from '@/lib/server/gradebook/table';
import { GradeTable } from './grade-table';

export default async function GradebookPage({ params, searchParams }: RouteProps<'id'>) {
  const t = await getTranslations('gradebook.table');
  const { id } = await params;
  const search = await searchParams;
  const [query, show, order] = [search.q, search.show, search.order].map(queryOf);
  const kept = { ...(query && { q: query }), ...(order && { order }) };
  const path = `/courses/${id}/gradebook`;
  const viewer = await viewerOfPage(path);
  const course = await orNotFound(getCourse(viewer, id, 'review'));
  const gradebook = await readGradebook(viewer, id, { show, query, order, page: search.page });
  const { assignments, studentCount, paging } = gradebook;
  const lack = studentCount === 0 ? 'noStudents' : assignments.length === 0 && 'noProblems';
  return (
    <Page
      title={t('title')}
      trail={courseTrail(course)}
      action={!lack && <ButtonLink href={`${path}/export`}>{t('export')}</ButtonLink>}
    >
      <CourseNav viewer={viewer} course={course} current="gradebook" />
      <WaitingNote viewer={viewer} courseId={id} />
      <FailedScoresNote viewer={viewer} courseId={id} />
      {lack ? (
        <Empty>{t(lack)}</Empty>
      ) : (
        <>
          <Filters path={path}>
            <StudentSearch query={query} />
            <SelectField label={t('columns')} name="show" chosen={show}>
              <option value="">{t('assignments')}</option>
              <option value="problem">{t('problems')}</option>
              <optgroup label={t('problemsOf')}>
                {assignments.map(({ assignment }) => (
                  <option key={assignment.id} value={assignment.id}>
                    {assignment.title}
                  </option>
                ))}
              </optgroup>
            </SelectField>
            <SelectField label={t('order')} name="order" chosen={order}>
              <option value="">{t('byName')}</option>
              <option value="lowest">{t('lowest')}</option>
              <option value="highest">{t('highest')}</option>
            </SelectField>
          </Filters>
          <div className="space-y-3">
            <p role="status" className="text-muted">
              {t('count', { count: paging.count, all: studentCount, isSearch: String(!!query) })}
            </p>
            {paging.count === 0 ? (
              <Empty>{t('noMatch')}</Empty>
            ) : (
              <GradeTable courseId={id} gradebook={gradebook} kept={kept} />
            )}
          </div>
          <Pager paging={paging} query={{ ...kept, show }} />
        </>
      )}
    </Page>
  );
}
