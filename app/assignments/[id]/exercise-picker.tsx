'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { InputField } from '@/app/_courses/input-field';
import { Button } from '@/app/_ui/button';
import type { Offer, Shelf } from './shelves';

interface TickingProps {
  ticked: Offer[];
  onToggle: (offer: Offer) => void;
}

const isAmong = (offers: Offer[], { slug }: Offer) => offers.some((other) => other.slug === slug);

function OfferRow({ offer, ticked, onToggle }: TickingProps & { offer: Offer }) {
  const t = useTranslations('assignments.add');
  return (
    <li className="flex items-start justify-between gap-4 py-1.5">
      <div className="min-w-0">
        <label className="flex gap-2.5">
          <input
            type="checkbox"
            className="mt-1 size-4.5 shrink-0 scroll-mb-20"
            checked={isAmong(ticked, offer)}
            onChange={() => onToggle(offer)}
          />
          <span className="min-w-0">{offer.title}</span>
        </label>
        <p className="text-muted pl-7 text-sm">{offer.detail}</p>
      </div>
      <a
        href={offer.href}
        target="_blank"
        aria-label={t('previewOne', { title: offer.title })}
        className="link shrink-0 py-0.5 text-sm"
      >
        {t('preview')}
      </a>
    </li>
  );
}

/** Fills its form's field `exercise`, in the order of ticking. */
function Chosen({ ticked, onToggle }: TickingProps) {
  const t = useTranslations('assignments.add');
  return (
    <div className="flex flex-wrap items-center gap-2">
      <p aria-live="polite" className="text-muted text-[0.95rem]">
        {t('chosen', { count: ticked.length })}
      </p>
      {ticked.map((offer) => (
        <span key={offer.slug}>
          <input type="hidden" name="exercise" value={offer.slug} />
          <Button
            look="small"
            aria-label={t('untick', { title: offer.title })}
            onClick={() => onToggle(offer)}
          >
            {offer.title}
            <span aria-hidden className="text-muted ml-2">
              ×
            </span>
          </Button>
        </span>
      ))}
    </div>
  );
}

/** The shelves are folded until something is searched for. */
export function ExercisePicker({ shelves }: { shelves: Shelf[] }) {
  const t = useTranslations('assignments.add');
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState<Offer[]>([]);
  const onToggle = (offer: Offer) =>
    setTicked(
      isAmong(ticked, offer)
        ? ticked.filter(({ slug }) => slug !== offer.slug)
        : [...ticked, offer],
    );
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  const fits = ({ keywords }: Offer) => words.every((word) => keywords.includes(word));
  const shown = shelves
    .map((shelf) => ({ ...shelf, offers: shelf.offers.filter(fits) }))
    .filter(({ offers }) => offers.length > 0);

  return (
    <div className="space-y-3">
      <InputField
        label={t('search')}
        hint={t('libraryIsPublic')}
        placeholder={t('searchBy')}
        type="search"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <div className="sheet divide-rule max-h-[min(40rem,75vh)] scroll-pt-12 divide-y overflow-y-auto">
        <p role="status" className="text-muted px-4 py-3 empty:hidden">
          {shown.length === 0 && t('nothingFound')}
        </p>
        {shown.map(({ title, isOwn, offers }) => (
          <details
            className="group"
            key={`${title} ${words.join()}`}
            open={isOwn || words.length > 0}
          >
            <summary className="bg-sheet group-open:bg-shade sticky top-0 px-4 py-2 font-semibold -outline-offset-2">
              {title} <span className="text-muted font-normal">({offers.length})</span>
            </summary>
            <ul className="px-4 pb-2">
              {offers.map((offer) => (
                <OfferRow key={offer.slug} {...{ offer, ticked, onToggle }} />
              ))}
            </ul>
          </details>
        ))}
      </div>
      <Chosen ticked={ticked} onToggle={onToggle} />
    </div>
  );
}
