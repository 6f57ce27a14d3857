import { getTranslations } from 'next-intl/server';
import { listCourses } from '@/lib/server/courses';
import { mayCreateCourse } from '@/lib/server/permissions';
import { viewerOfPage } from '../_request/page';
import { ButtonLink } from '../_ui/button';
import { LinkList } from '../_ui/link-list';
import { Empty, Page } from '../_ui/page';

export default async function CoursesPage() {
  const t = await getTranslations('people');
  const viewer = await viewerOfPage('/courses');
  const mayCreate = mayCreateCourse(viewer);
  const all = (await listCourses(viewer)).map(({ id, title, isArchived }) => ({
    isArchived,
    href: `/courses/${id}`,
    label: title,
    aside: t(`roles.${viewer.roles.get(id) ?? 'student'}`),
  }));
  const rows = all.filter(({ isArchived }) => !isArchived);
  const archived = all.filter(({ isArchived }) => isArchived);
  const actions = (
    <div className="flex flex-wrap gap-3">
      <ButtonLink href="/join">{t('join.title')}</ButtonLink>
      {mayCreate && (
        <ButtonLink href="/courses/new" look="primary">
          {t('course.new')}
        </ButtonLink>
      )}
    </div>
  );
  return (
    <Page title={t('course.yours')} action={actions}>
      {all.length === 0 && <Empty>{t(mayCreate ? 'course.noneToTeach' : 'course.none')}</Empty>}
      {rows.length > 0 && <LinkList rows={rows} />}
      {archived.length > 0 && (
        <details open={rows.length === 0} className="space-y-3">
          <summary className="text-muted w-fit py-1 font-semibold">
            {t('course.archived', { count: archived.length })}
          </summary>
          <LinkList rows={archived} />
        </details>
      )}
    </Page>
  );
}
