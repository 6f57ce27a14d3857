import { getLocale, getTranslations } from 'next-intl/server';
import { exercisesPath } from '@/app/_authoring/trail';
import type { Exercise } from '@/lib/grading/exercise';
import { localized } from '@/lib/grading/localized';
import { listCourseExercises } from '@/lib/server/exercises';
import { library } from '@/lib/server/library';
import type { Viewer } from '@/lib/server/permissions';

export interface Offer {
  slug: string;
  title: string;
  detail: string;
  /** What a search looks through, in lower case. */
  keywords: string;
  /** The page that shows it in full. */
  href: string;
}

export interface Shelf {
  title: string;
  isOwn: boolean;
  offers: Offer[];
}

interface Entry {
  slug: string;
  definition: Exercise;
}

/** The course's own exercises, then the library's by topic. The course's copy of one stands for it. */
export async function shelvesOf(viewer: Viewer, courseId: string, taken: string[]) {
  const [t, locale] = [await getTranslations(), await getLocale()];
  const own = await listCourseExercises(viewer, courseId);

  function offerOf(entry: Entry, shelf: string): Offer {
    const { slug } = entry;
    const copy = own.find((exercise) => exercise.slug === slug);
    const { kind, difficulty, generate, tags, ...texts } = (copy ?? entry).definition;
    const title = localized(texts.title, locale);
    const detail = t('assignments.add.detail', {
      kind: t(`authoring.kinds.${kind}.name`),
      difficulty: difficulty
        ? t('practice.difficulty', { difficulty: String(difficulty) })
        : 'none',
      isGenerated: String(generate !== undefined),
    });
    return {
      slug,
      title,
      detail,
      keywords: [title, detail, shelf, slug, ...tags].join(' ').toLowerCase(),
      href: copy ? `${exercisesPath(courseId)}/${copy.id}` : `/courses/${courseId}/library/${slug}`,
    };
  }

  function shelfOf(title: string, entries: Entry[], isOwn = false): Shelf {
    const free = entries.filter(({ slug }) => !taken.includes(slug));
    return { title, isOwn, offers: free.map((entry) => offerOf(entry, title)) };
  }

  const written = own.filter(({ slug }) => !library().has(slug));
  const entries = [...library().values()];
  const topics = [...new Set(entries.map(({ topic }) => topic))].map((topic) =>
    shelfOf(
      t(`practice.topics.${topic}`),
      entries.filter((entry) => entry.topic === topic),
    ),
  );
  return [shelfOf(t('assignments.add.own'), written, true), ...topics];
}
