import { NerodeError } from '@/lib/messages/error';
import type { Text } from '@/lib/messages/text';
import { log } from '@/lib/server/log';
import { isOutage } from '@/lib/server/outage';
import { isRefusal, type RefusalCode } from '@/lib/server/refusal';
import type { Sentence } from '@/lib/server/sentences';

export type Failure =
  | { code: RefusalCode | 'unreachable' | 'unavailable' | 'credentials'; field?: string }
  | { reason: Sentence<'refusals'>; code?: RefusalCode }
  | { text: Text };

/**
 * What a server action answers. A thrown error would reach the browser without its cause. A `value`
 * that is undefined loses its key on the way, so tell success by the absence of `failure`.
 */
export type Outcome<Value = void> = { value: Value } | { failure: Failure };

export async function outcomeOf<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (isRefusal(error)) {
      const { code, field, reason } = error;
      return { failure: reason ? { code, reason } : { code, field } };
    }
    if (error instanceof NerodeError) return { failure: { text: error.text } };
    if (!isOutage(error)) throw error;
    log.error({ err: error }, 'An action failed');
    return { failure: { code: 'unavailable' } };
  }
}
