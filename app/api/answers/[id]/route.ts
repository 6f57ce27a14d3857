// Behind the Submit button. A server action would cost more than the grading does.
import { z } from 'zod';
import { receiptOf, type Reply } from '@/app/_answers/receipt';
import { outcomeOf, type Failure } from '@/app/_request/action';
import { readJson } from '@/app/api/_shared/body';
import { ownerOf } from '@/app/api/_shared/owner';
import { ERRORS, NOT_CACHED } from '@/app/api/_shared/route';
import { parseInput } from '@/lib/server/input';
import { submit } from '@/lib/server/submit';
import { delayOfRenewal } from '../page-renewals';

const sentSchema = z.object({ answer: z.unknown().optional(), idempotencyKey: z.string() });

const STATUSES = new Map(Object.entries(ERRORS).map(([code, [status]]) => [code, status]));

const statusOf = (failure: Failure) =>
  ('code' in failure && STATUSES.get(failure.code ?? '')) || 400;

export async function PUT(request: Request, { params }: { params: Promise<{ id: string }> }) {
  const outcome = await outcomeOf(async () => {
    const viewer = await ownerOf(request);
    const { answer, idempotencyKey } = parseInput(sentSchema, await readJson(request));
    return receiptOf(await submit(viewer, (await params).id, { answer, idempotencyKey }));
  });
  if ('failure' in outcome) {
    return Response.json(outcome, { status: statusOf(outcome.failure), headers: NOT_CACHED });
  }
  const reply: Reply = { ...outcome, renewInMs: delayOfRenewal() };
  return Response.json(reply, { headers: NOT_CACHED });
}
